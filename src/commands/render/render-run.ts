import type { Batch } from "../../pipeline/batches.ts";
import type { Build } from "../../pipeline/model/build.ts";
import type { Project } from "../../pipeline/model/project.ts";
import type { Services } from "../../pipeline/services.ts";
import type { RenderOptions } from "../../schema/options/render.ts";
import type { PreviewsResult } from "../../schema/results/results.ts";

export interface RenderResult extends PreviewsResult {
  /** The file that `--output` wrote. */
  output?: string;
  /** With `--edge-cases`: one image of all the cases. */
  contactSheet?: string;
}

/** A `render` that has its build. What follows differs with `--edge-cases`. */
export interface RenderRun {
  project: Project;
  build: Build;
  batches: AsyncIterable<Batch>;
  options: RenderOptions;
  services: Services;
}
