import { removeSidecar } from "../../features/sidecar/generate.ts";
import { stopProcess } from "../../runtime/daemon/launch.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { ProjectOptions } from "../../schema/options/project.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import type { SidecarResult } from "../../schema/results/sidecar.ts";
import { sidecarOutcome } from "./state.ts";

export interface SidecarRemoveOptions extends ProjectOptions {
  /** Delete config.json too. */
  all?: boolean;
}

/** End the background process and delete .composeproof. */
export default async function sidecarRemove(options: SidecarRemoveOptions): Promise<Outcome<SidecarResult>> {
  const root = findProjectRoot(options.project);
  const stopped = await stopProcess(root);
  return sidecarOutcome(root, { stopped, kept: removeSidecar(root, !options.all) });
}
