import { accountForGoldens } from "../../features/accounting/account.ts";
import { failForUnchecked } from "../../features/accounting/unchecked.ts";
import { findUnclaimed, type Unclaimed } from "../../features/accounting/unclaimed.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { processModules } from "../../pipeline/batches.ts";
import { finish, type Outcome } from "../../pipeline/judge/outcome.ts";
import { loadModules, NoComposeError } from "../../pipeline/model/load-modules.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { whenAskedFor, whenAskedForOrRecorded } from "../../pipeline/select/common-previews.ts";
import type { RunContext } from "../../runtime/context.ts";
import { isApprovable } from "../../schema/results/previews.ts";
import type { PreviewResult, RunResult } from "../../schema/results/results.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { refuseRenderOnlyOptions } from "../render-only-options.ts";
import { verifyBatch } from "./verify-batch.ts";

/**
 * Compares with the goldens and never writes one. New images and diffs go to the folder of `command`. Each golden in
 * scope ends with a verdict, as an orphan or as excluded, or else the run fails for it.
 */
export async function verify(project: Project, context: RunContext, command = "verify"): Promise<Outcome> {
  refuseRenderOnlyOptions(project.options, command);
  // Against another revision the committed goldens play no part.
  const usesGoldens = project.goldenRoot === undefined;
  const modules = await modulesToVerify(project, context);
  const accounting = usesGoldens ? await accountForGoldens(project, modules) : { unchecked: [], notes: [] };

  const unclaimed: Unclaimed[] = [];
  const rule = usesGoldens ? whenAskedForOrRecorded : whenAskedFor;
  const {
    noMatch,
    notes = [],
    ...verified
  } = await processModules(project, modules, rule, context, (batch) => {
    unclaimed.push(findUnclaimed(project, batch));
    return verifyBatch(project, batch, command, context);
  });

  const result: RunResult = {
    schema: 1,
    ...verified,
    notes: unlessEmpty([...notes, ...accounting.notes]),
    orphans: unclaimed.flatMap(({ orphans }) => orphans),
    orphansFail: unclaimed.some(({ orphansFail }) => orphansFail) || undefined,
    ...(await provenanceOf(project, modules, verified.previews)),
  };
  const outcome = finish(result, noMatch);
  const unchecked = [...accounting.unchecked, ...unclaimed.flatMap((it) => it.unchecked)];
  return unchecked.length > 0 ? failForUnchecked(outcome.result, unchecked, project.root) : outcome;
}

/** When the last Compose module has dropped out of the build, its goldens say more than that there is no Compose. */
async function modulesToVerify(project: Project, context: RunContext): Promise<ModuleModel[]> {
  try {
    return await loadModules(project, context);
  } catch (error) {
    if (!(error instanceof NoComposeError) || project.goldenRoot !== undefined) throw error;
    const { unchecked } = await accountForGoldens(project, error.modules);
    if (unchecked.length === 0) throw error;
    return error.modules;
  }
}

/** Only `merge` and `approve` need these, so a run that neither can follow does not wait for git. */
async function provenanceOf(
  project: Project,
  modules: ModuleModel[],
  previews: PreviewResult[],
): Promise<Pick<RunResult, "inputs" | "project">> {
  const { root, selection } = project;
  return {
    inputs: selection.shard && (await (await import("./shard-inputs.ts")).shardInputs(project, modules)),
    project: previews.some(isApprovable)
      ? await (await import("../../features/ci/project-identity.ts")).identifyProject(root)
      : undefined,
  };
}
