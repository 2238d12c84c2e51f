import type { Bounds } from "./semantics.ts";

/** A call of a composable that takes up room in the image, whoever's code it is in. */
export interface ComposableCall {
  name: string;
  /** Absent when the calling code was compiled without source information. */
  site?: CallSite;
  bounds: Bounds;
  /** The index of its window, from back to front. */
  window: number;
  /** Those of its layout, if it has exactly one. */
  modifiers: string[];
  /** The plain values that it was passed, by name. */
  parameters: Record<string, string>;
  children: ComposableCall[];
}

export interface CallSite {
  fileName: string;
  /** The Compose compiler's hash of the file's package, in base 36. */
  packageHash: string;
  line: number;
}
