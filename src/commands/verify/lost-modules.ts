// Under `--base` there are no goldens on disk to account for, so the ref's previews take their place.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { moduleName } from "../../lib/text.ts";
import type { Build } from "../../pipeline/model/build.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { exclusionOf } from "../../pipeline/plan/rules.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";

const HINT =
  "See that the settings script includes them, and that no script disables their tasks. " +
  'If they are not wanted, exclude them with the "overrides" setting.';

/** The failure for previews of the ref whose source file is still there, in a module that the build no longer renders. */
export function lostModulesFailure(
  { root, settings }: Project,
  { modules }: Build,
  basePreviews: PreviewResult[],
): Failure | undefined {
  const compiled = new Set(modules.flatMap(({ targets }) => targets.flatMap(({ sources }) => sources)));
  const isRendered = ({ module }: PreviewResult): boolean =>
    modules.some(({ path, targets }) => path === module && targets.length > 0);
  const hasUncompiledSource = ({ file }: PreviewResult): boolean =>
    file !== undefined && existsSync(join(root, file)) && !compiled.has(join(root, file));

  const lost = basePreviews
    .filter((preview) => preview.status !== "skipped" && !isRendered(preview) && hasUncompiledSource(preview))
    .filter(({ id, module }) => exclusionOf(settings, module, { id, baseId: id }) === undefined);
  if (lost.length === 0) return undefined;
  const names = [...new Set(lost.map(({ module }) => moduleName(module)))].join(", ");
  return {
    message: `These modules still have their previews, but the build did not report them: ${names}.`,
    hint: HINT,
  };
}
