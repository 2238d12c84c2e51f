import { isBelow } from "../../lib/containment.ts";
import { loadProjectSettings } from "../../pipeline/model/load-settings.ts";
import { Selection } from "../../pipeline/select/selection.ts";
import { searchGoldens } from "../../pipeline/store/golden-files.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { AuditedModule, AuditRequest } from "../../schema/wire/audit.ts";
import { LACKS_OUR_PLUGIN, NOT_IN_BUILD, TASK_SKIPPED } from "./causes.ts";
import { accountOutsideModules } from "./outside-modules.ts";
import { type Cause, explainUnchecked, uncheckedAmong } from "./unchecked.ts";

/** After a Gradle build whose `composeproofVerify` tasks all passed, reports the goldens that none of them covered. */
export async function auditBuild(request: AuditRequest): Promise<Failure | undefined> {
  const { root, coveredDir, modules } = request;
  const fromFile = await loadProjectSettings(root);
  const scope = {
    settings: { ...fromFile, platform: request.platform ?? fromFile.platform },
    selection: selectionOf(request),
  };

  const inModules = modules.flatMap((module) => {
    const cause = causeIn(module, request);
    return cause
      ? uncheckedAmong(searchGoldens(module.projectDir, fromFile), { ...scope, module: module.path }, cause)
      : [];
  });
  const folders = coveredDir === undefined ? [] : [coveredDir];
  const moduleDirs = modules.map(({ projectDir }) => projectDir);
  const outside = accountOutsideModules({ ...scope, root, folders, moduleDirs }, NOT_IN_BUILD);
  const unchecked = [...inModules, ...outside.unchecked];
  return unchecked.length > 0 ? explainUnchecked(unchecked, root) : undefined;
}

function causeIn({ task, projectDir }: AuditedModule, { root, coveredDir }: AuditRequest): Cause | undefined {
  if (task === "skipped") return TASK_SKIPPED;
  const isCovered = coveredDir === root || (coveredDir !== undefined && isBelow(coveredDir, projectDir));
  return task === "absent" && isCovered ? LACKS_OUR_PLUGIN : undefined;
}

function selectionOf({ filters, ids }: AuditRequest): Pick<Selection, "mayMatchGolden"> {
  const id = ids.length > 0 ? ids : undefined;
  const selections = (filters.length > 0 ? filters : [undefined]).map((filter) => new Selection({ filter, id }));
  return { mayMatchGolden: (name) => selections.some((selection) => selection.mayMatchGolden(name)) };
}
