import type { Bitmap } from "../../lib/image/bitmap.ts";
import type { FailedPreview, PreviewWithImage, SkippedPreview } from "../../schema/results/preview.ts";
import type { Inspection } from "../../schema/wire/inspection.ts";
import type { StoredImage } from "../judge/stored-image.ts";
import type { Accuracy } from "../model/build.ts";
import type { Edition } from "../model/editions.ts";
import type { Shot } from "../plan/shot.ts";

/** A shot's render, together with the stored image that it is compared with or replaces. */
export interface Image<Kind extends Accuracy = Accuracy> {
  accuracy: Kind;
  edition: Edition;
  shot: Shot;
  /** A golden, or the image of an earlier run. */
  storedPath: string;
  stored: StoredImage;
  pixelHash: string;
  /** Absent when the pixels are those of the stored image, which then need not be encoded or decoded. */
  fresh?: Bitmap;
  /** The markers of the composable functions that ran. */
  composed: string[];
  /** Present if it was asked for. */
  inspection?: Inspection;
  /** The downloadable fonts that it asked for in vain. */
  missingFonts?: string[];
  /** The fields that its result has whatever the status. */
  preview: Omit<PreviewWithImage, "image" | "sha256">;
}

/** The outcome of rendering one shot. `position` is its index among the selected shots. */
export type Attempt<Kind extends Accuracy = Accuracy> = { position: number } & (
  | { ok: true; image: Image<Kind> }
  | { ok: false; result: SkippedPreview | FailedPreview }
);
