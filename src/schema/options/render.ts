import type { ArgumentOptions } from "./arguments.ts";
import type { ScreenOptions } from "./matrix.ts";
import type { SharedOptions } from "./shared.ts";

export interface RenderOptions extends SharedOptions, ScreenOptions, ArgumentOptions {
  /**
   * Copy the image here. Exactly one preview must match.
   * @value FILE
   * @gradle
   */
  output?: string;
}
