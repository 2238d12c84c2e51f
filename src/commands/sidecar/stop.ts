import { stopProcess } from "../../runtime/daemon/launch.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { ProjectOptions } from "../../schema/options/project.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import type { SidecarResult } from "../../schema/results/sidecar.ts";
import { sidecarOutcome } from "./state.ts";

/** End the background process. The next command starts a new one. */
export default async function sidecarStop(options: ProjectOptions): Promise<Outcome<SidecarResult>> {
  const root = findProjectRoot(options.project);
  return sidecarOutcome(root, { stopped: await stopProcess(root) });
}
