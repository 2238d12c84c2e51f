import { generateSidecar } from "../../features/sidecar/generate.ts";
import { sourceShots } from "../../pipeline/discover/source-previews.ts";
import { readProject } from "../../pipeline/model/project.ts";
import { engineLocationNames } from "../../runtime/daemon/engine-location.ts";
import { stopProcess } from "../../runtime/daemon/launch.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { ProjectOptions } from "../../schema/options/project.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import type { SidecarResult } from "../../schema/results/sidecar.ts";
import { sidecarOutcome } from "./state.ts";

/** Generate the .composeproof module, which turns on the shared background process. */
export default async function sidecarInit(options: ProjectOptions): Promise<Outcome<SidecarResult>> {
  const root = findProjectRoot(options.project);
  // An older version's process is stopped first, since nothing would identify it once the files are updated.
  if (engineLocationNames(root)) await stopProcess(root);
  const shots = sourceShots(await readProject({ project: root }));
  const modules = shots.filter(({ info }) => info.platform === "desktop").map(({ info }) => info.module);
  return sidecarOutcome(root, generateSidecar(root, [...new Set(modules)]));
}
