import { pixelHash } from "../../lib/image/bitmap.ts";
import { hashOfDelta, rgbaOf } from "../../lib/image/delta-image.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { Read } from "../../schema/wire/inputs.ts";
import type { RenderRequest, RenderResult } from "../../schema/wire/render.ts";

export type Outcome<T> = { output?: string; reads?: Read[] } & (
  | { ok: true; value: T }
  | { ok: false; failure: Failure }
);

/** A request for an image, before a worker is chosen for it. */
export type ImageRequest = Omit<RenderRequest, "pixelsFile">;

/** A worker's answer, with its pixels. */
export interface Drawn extends RenderResult {
  /** See `DeltaImage`. */
  words: Int32Array;
}

export interface Rendered extends RenderResult {
  pixelHash: string;
  /** Absent when the pixels are those of the stored image. */
  rgba?: Buffer;
}

export interface RenderedWithPixels extends Rendered {
  rgba: Buffer;
}

export function withPixels(outcome: Outcome<Drawn>): Outcome<RenderedWithPixels> {
  if (!outcome.ok) return outcome;
  const { words, ...result } = outcome.value;
  const rgba = rgbaOf(outcome.value);
  return { ...outcome, value: { ...result, rgba, pixelHash: pixelHash({ ...result, data: rgba }) } };
}

/** Most images have the known hash, and so are never made whole. */
export function withPixelsUnless(knownHash: string | undefined, outcome: Outcome<Drawn>): Outcome<Rendered> {
  if (!outcome.ok) return outcome;
  const { words, ...result } = outcome.value;
  const hashed = { ...result, pixelHash: hashOfDelta(outcome.value) };
  return { ...outcome, value: hashed.pixelHash === knownHash ? hashed : { ...hashed, rgba: rgbaOf(outcome.value) } };
}
