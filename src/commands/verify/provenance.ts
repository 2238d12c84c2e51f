import type { Build } from "../../pipeline/model/build.ts";
import { isApprovable } from "../../schema/results/previews.ts";
import type { Verification, VerifyResult } from "../../schema/results/results.ts";
import type { VerifyRun } from "./verify-batch.ts";

/** Records what `merge` and `approve` need. A run that neither can follow skips it, and so does not wait for git. */
export async function provenanceOf(
  { project, options }: VerifyRun,
  { modules }: Build,
  { previews, deleted }: Pick<VerifyResult, "previews" | "deleted">,
): Promise<Pick<Verification, "inputs" | "project">> {
  const provenance: Pick<Verification, "inputs" | "project"> = {};
  if (project.selection.shard) {
    const { shardInputs } = await import("./shard-inputs.ts");
    provenance.inputs = await shardInputs(project, options, modules);
  }
  if (deleted || previews.some(isApprovable)) {
    const { identifyProject } = await import("../../features/ci/project-identity.ts");
    provenance.project = await identifyProject(project.root);
  }
  return provenance;
}
