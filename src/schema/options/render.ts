import type { ArgumentOptions } from "./arguments.ts";
import type { ScreenOptions } from "./matrix.ts";
import type { SharedOptions } from "./shared.ts";
import type { ShowsOptions } from "./shows.ts";
import type { StepOptions } from "./steps.ts";

export interface RenderOptions extends SharedOptions, ShowsOptions, ScreenOptions, ArgumentOptions, StepOptions {
  /**
   * Copy the image here. Exactly one preview must match.
   * @value FILE
   * @gradle
   */
  output?: string;
}
