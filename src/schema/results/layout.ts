import type { Bounds } from "../wire/semantics.ts";

/** What is where in one preview's image. */
export interface Layout {
  /** The preview's module, platform and id, joined by slashes. */
  key: string;
  /** The density that it was rendered at. At 160, a dp is one pixel. */
  dpi: number;
  /** The calls in the project's own code, each before those that it composes. */
  calls: PlacedCall[];
}

/** One call of a composable, and its place in the image. */
export interface PlacedCall {
  /** The function's name. */
  name: string;
  /** The file of the call, from the project's root. */
  file: string;
  /** The line in that file. */
  line: number;
  /** The part of the image that it takes up. */
  bounds: Bounds;
  /** Its window, counted from the back. A dialog or a menu has its own. */
  window: number;
}
