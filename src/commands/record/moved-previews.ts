// A run of some modules cannot see whether a preview that moved to another one renders there.

import { basename } from "node:path";
import { layoutOf, sourceShots } from "../../pipeline/discover/source-previews.ts";
import type { Build } from "../../pipeline/model/build.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { mayBeOfFunction, mayBeOfFunctionNamed } from "../../pipeline/plan/golden-names.ts";
import { Selection } from "../../pipeline/select/selection.ts";
import { searchGoldens } from "../../pipeline/store/golden-files.ts";

/** The orphans whose function's name is now that of a preview with no golden, in a module outside this run. */
export function movedElsewhere(project: Project, { modules, extent }: Build, orphans: string[]): string[] {
  if (extent.kind === "project" || orphans.length === 0) return [];
  const layout = layoutOf(project);
  const others = layout.modules.filter(({ folder }) => !modules.some(({ projectDir }) => projectDir === folder));
  const goldensByModule = new Map(others.map(({ path, folder }) => [path, searchGoldens(folder, project.settings)]));

  const everyShot = sourceShots({ ...project, selection: new Selection({}) }, layout);
  const unrecorded = everyShot.filter(({ info, function: { declaration } }) => {
    const goldens = goldensByModule.get(info.module);
    return goldens !== undefined && !goldens.some(({ name }) => mayBeOfFunction(name, declaration));
  });
  return orphans.filter((path) => unrecorded.some(({ info }) => mayBeOfFunctionNamed(basename(path), info.function)));
}
