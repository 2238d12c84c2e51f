import { clearOutputs, clearVerdict } from "../features/ci/verdict-files.ts";
import { RunError, systemCodeOf } from "../lib/errors.ts";
import { projectOutputDir } from "../lib/output-folders.ts";
import { findProjectRoot } from "../runtime/gradle/project-root.ts";

/** Removes what an earlier `verify` or `merge` left for CI, so that a run which ends early leaves no old pass behind. */
export function discardVerdict(
  command: "verify" | "merge",
  { project, output }: { project?: string; output?: string },
): void {
  try {
    if (command === "verify") clearOutputs(projectOutputDir(findProjectRoot(project)));
    else clearVerdict(output ?? projectOutputDir(findProjectRoot(project)));
  } catch (error) {
    // The command meets the same fault, and reports it.
    if (!(error instanceof RunError) && !systemCodeOf(error)) throw error;
  }
}
