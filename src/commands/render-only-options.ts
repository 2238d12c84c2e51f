import { ExitCode, RunError } from "../lib/errors.ts";
import type { RenderOptions } from "../schema/options/render.ts";

const RENDER_ONLY = [
  "width",
  "height",
  "theme",
  "locale",
  "fontScale",
  "device",
  "composable",
  "arg",
  "edgeCases",
] as const satisfies (keyof RenderOptions)[];

/**
 * These options plan other images than the goldens', which would then all pass for orphans. The command line has no
 * such flags on `record` and `verify`, but a client of the background process can send any.
 */
export function refuseRenderOnlyOptions(options: RenderOptions, command: string): void {
  const given = RENDER_ONLY.find((name) => options[name] !== undefined);
  if (given === undefined) return;
  const hint = 'Use render to look at such an image, or the "matrix" setting to give it a golden.';
  throw new RunError(ExitCode.usage, `${command} does not take the option "${given}".`, hint);
}
