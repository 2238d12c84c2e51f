import type { Bounds } from "../wire/semantics.ts";

/** A composable that the project's own code calls. */
export interface Component {
  /** The function's name. */
  name: string;
  /** The file of the call, from the project's root. For the preview itself, that of its function. */
  file: string;
  /** The line in that file. */
  line: number;
  /** The part of the image that it takes up, with its padding. */
  bounds: Bounds;
  /** The modifiers of its layout, outermost first. They include those that a library adds. */
  modifiers?: string[];
  /** The arguments that are texts, numbers, sizes, colours or enum entries, by name. Defaults are left out. */
  parameters?: Record<string, string>;
  /** What it composes. A library's own calls are left out. */
  children: Component[];
}
