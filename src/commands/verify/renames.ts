// Follows renames among the committed goldens, and works out which orphans are of deleted previews.
import { existsSync } from "node:fs";
import { basename } from "node:path";
import { isOfUncompiledPreview } from "../../features/accounting/uncompiled.ts";
import { followRenames, type Leftover } from "../../features/renames/follow.ts";
import type { FormerIdentity } from "../../features/renames/former-identity.ts";
import { newcomersIn } from "../../features/renames/newcomers.ts";
import { RunError } from "../../lib/errors.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { portableRelative } from "../../lib/paths.ts";
import { layoutOf, sourceShots } from "../../pipeline/discover/source-previews.ts";
import type { Build } from "../../pipeline/model/build.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { mayBeOfFunction } from "../../pipeline/plan/golden-names.ts";
import { partsOfName, spelledInId, splitPath } from "../../pipeline/plan/ids.ts";
import { Selection } from "../../pipeline/select/selection.ts";
import { markedFolderOf, searchGoldens } from "../../pipeline/store/golden-files.ts";
import { goldenDir, goldenPath } from "../../pipeline/store/locations.ts";
import { findOrphanedGoldens } from "../../pipeline/store/orphans.ts";
import type { BatchResult } from "../../pipeline/summary.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import type { ReportedRun, VerifyResult } from "../../schema/results/results.ts";
import { leftoversOf, planRemoval, withoutMoved } from "../record/removal.ts";
import type { VerifyRun } from "./verify-batch.ts";

export function withRenames(
  check: VerifyRun,
  build: Build,
  results: BatchResult[],
  previews: PreviewResult[],
): Pick<VerifyResult, "previews" | "deleted"> {
  const { project, command } = check;
  const identities = identitiesIn(lastRunOf(check));
  const leftovers = [...orphansOf(results), ...leftInOtherModules(project, results)].map((leftover): Leftover => {
    const goldenFile = portableRelative(project.root, leftover.golden);
    return { ...leftover, goldenFile, identity: identities.get(goldenFile) };
  });
  const newcomers = newcomersIn(results, command, (batch, shot) => existsSync(goldenPath(batch, shot)));
  const { renamed, deleted } = followRenames(
    results.map(({ batch }) => batch),
    leftovers,
    newcomers,
  );

  const removable = new Set<string | undefined>(removableOrphans(project, build, results));
  return {
    previews: previews.map((preview) => renamed.get(preview) ?? preview),
    deleted: unlessEmpty(deleted.filter(({ golden }) => removable.has(golden))),
  };
}

function orphansOf(results: BatchResult[]): Leftover[] {
  return results.flatMap(({ batch }) => {
    const paths = findOrphanedGoldens(batch, batch.all).map(({ path }) => path);
    const place = { module: batch.module.path, platform: batch.target.platform };
    return paths.filter((path) => !isOfUncompiledPreview(batch, path)).map((golden) => ({ ...place, golden }));
  });
}

/**
 * A run of some modules has only the sources of the others. It takes a golden there for an orphan if its function is not
 * in those sources, and has the name of one that lacks a golden here.
 */
function leftInOtherModules(project: Project, results: BatchResult[]): Leftover[] {
  const wanted = new Set(
    results.flatMap(({ batch, previews }) => {
      const folder = basename(goldenDir(batch.module, batch.target, batch.settings));
      return previews.flatMap((it) => (it.status === "missing" ? `${folder}/${spelledInId(it.function)}` : []));
    }),
  );
  if (wanted.size === 0) return [];
  const layout = layoutOf(project);
  const others = layout.modules.filter(
    ({ folder }) => !results.some(({ batch }) => batch.module.projectDir === folder),
  );
  const named = others.flatMap(({ path: module, folder }) => {
    const goldens = searchGoldens(folder, project.settings).filter((golden) =>
      wanted.has(`${basename(markedFolderOf(golden))}/${splitPath(partsOfName(golden.name).path).name}`),
    );
    return goldens.map(({ path, platform }) => ({ module, platform, golden: path }));
  });
  if (named.length === 0) return [];

  const shots = sourceShots({ ...project, selection: new Selection({}) }, layout);
  const isInSources = ({ module, golden }: Leftover): boolean =>
    shots.some((shot) => shot.info.module === module && mayBeOfFunction(basename(golden), shot.function.declaration));
  return named.filter((leftover) => !isInSources(leftover));
}

/** Those that a full `record` would remove. It keeps any that may be all that is left of a broken or moved preview. */
function removableOrphans(project: Project, build: Build, results: BatchResult[]): string[] {
  if (!project.selection.isUnfiltered) return [];
  const leftovers = results.map(({ batch, previews }) =>
    withoutMoved(project, build, batch, leftoversOf(batch, previews)),
  );
  return planRemoval(leftovers).removed;
}

function lastRunOf({ project, services }: VerifyRun): ReportedRun | undefined {
  try {
    return services.outputs.loadRun(project.root);
  } catch (error) {
    // It would only have made an id more exact.
    if (error instanceof RunError) return undefined;
    throw error;
  }
}

/** By golden. A matrix cell's result does not have its arguments as they were written, so it is left out. */
function identitiesIn(run: ReportedRun | undefined): Map<string | undefined, FormerIdentity> {
  const { previews = [], deleted = [] } = run ?? {};
  const all = [
    ...previews.filter(({ matrix }) => !matrix),
    ...previews.flatMap(({ previous }) => previous ?? []),
    ...deleted,
  ];
  return new Map(all.flatMap(({ goldenFile, id, params }) => (params ? [[goldenFile, { id, params }] as const] : [])));
}
