import type { Failure } from "../../schema/results/failure.ts";
import type { Read } from "../../schema/wire/inputs.ts";
import type { RenderResult } from "../../schema/wire/render.ts";

export type Outcome<T> = { output?: string; reads?: Read[] } & (
  | { ok: true; value: T }
  | { ok: false; failure: Failure }
);

export interface Rendered extends RenderResult {
  /** Absent when the hash was one of the known ones. */
  rgba?: Buffer;
}
