import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { ProjectOptions } from "../../schema/options/project.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import type { SidecarResult } from "../../schema/results/sidecar.ts";
import { sidecarOutcome } from "./state.ts";

/** Say whether the sidecar is there and what its process holds. */
export default async function sidecarStatus(options: ProjectOptions): Promise<Outcome<SidecarResult>> {
  return sidecarOutcome(findProjectRoot(options.project));
}
