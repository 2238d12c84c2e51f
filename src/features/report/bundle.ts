// A report folder holds its run as data, so that `merge` and `approve --from` can read it on another machine.
import { join } from "node:path";
import { writeAtomically } from "../../lib/files.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { ImageSet } from "./image-set.ts";
import { withPortablePaths } from "./rewrite.ts";

export const BUNDLE_FILE = "composeproof-results.json";

/**
 * A run with no machine-specific paths: its images are named as in `images`, and other paths are relative to the root.
 */
export interface Bundle {
  run: ReportedRun;
  images: ImageSet;
}

export function bundleOf(run: ReportedRun, root: string, images = new ImageSet()): Bundle {
  const withoutOutputs = { ...run, report: undefined, output: undefined, contactSheet: undefined };
  return { run: withPortablePaths(withoutOutputs, root, (path) => images.addFile(path)?.name), images };
}

export function writeBundle({ run, images }: Bundle, folder: string): void {
  images.copyTo(folder);
  writeAtomically(join(folder, BUNDLE_FILE), JSON.stringify(run));
}
