import type { Bitmap } from "../../lib/image/bitmap.ts";
import type { FailedPreview, PreviewWithImage, SkippedPreview } from "../../schema/results/preview.ts";
import type { Inspection } from "../../schema/wire/semantics.ts";
import type { StoredImage } from "../judge/stored-image.ts";
import type { Accuracy } from "../model/build.ts";
import type { Shot } from "../plan/shot.ts";

/** A shot's render, set against the stored image that it may replace. */
export interface Image<Kind extends Accuracy = Accuracy> {
  accuracy: Kind;
  shot: Shot;
  /** A golden, or the image of an earlier run. */
  storedPath: string;
  stored: StoredImage;
  pixelHash: string;
  /** Absent when the pixels are those of the stored image, which then need not be encoded or decoded. */
  fresh?: Bitmap;
  /** Present if it was asked for. */
  inspection?: Inspection;
  /** What its result says of it, whatever the status. */
  preview: Omit<PreviewWithImage, "image" | "sha256">;
}

/** What became of the shot at `position` among the selected ones. */
export type Attempt<Kind extends Accuracy = Accuracy> = { position: number } & (
  | { ok: true; image: Image<Kind> }
  | { ok: false; result: SkippedPreview | FailedPreview }
);
