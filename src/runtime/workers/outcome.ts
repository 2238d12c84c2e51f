import { pixelHash } from "../../lib/image/bitmap.ts";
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
  rgba: Buffer;
}

export interface Rendered extends RenderResult {
  pixelHash: string;
  /** Absent when the pixels are those of the stored image. */
  rgba?: Buffer;
}

export function withHash(outcome: Outcome<Drawn>): Outcome<Drawn & Rendered> {
  if (!outcome.ok) return outcome;
  const { width, height, rgba } = outcome.value;
  return { ...outcome, value: { ...outcome.value, pixelHash: pixelHash({ width, height, data: rgba }) } };
}
