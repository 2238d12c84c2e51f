import { unlessEmpty } from "../lib/lists.ts";
import { capitalize, moduleName } from "../lib/text.ts";
import { batchesOf } from "../pipeline/batches.ts";
import { shotsOfAllBuilds } from "../pipeline/discover/source-previews.ts";
import { notesOnOtherBuilds, notesOnUnreachable } from "../pipeline/model/left-out.ts";
import type { Project } from "../pipeline/model/project.ts";
import { readProject } from "../pipeline/model/project.ts";
import { describeShot, skippedOrRefused } from "../pipeline/plan/shot-results.ts";
import { listedFromSource } from "../pipeline/plan/source-plan.ts";
import { noMatchOf, select } from "../pipeline/select/select.ts";
import type { Services } from "../pipeline/services.ts";
import type { BatchResult } from "../pipeline/summary.ts";
import { summarize } from "../pipeline/summary.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { ShowsOptions } from "../schema/options/shows.ts";
import type { Outcome } from "../schema/results/outcome.ts";
import { finish } from "../schema/results/outcome.ts";
import type { PreviewResult } from "../schema/results/preview.ts";
import type { PreviewsResult } from "../schema/results/results.ts";

export interface ListOptions extends SharedOptions, ShowsOptions {
  /** Build first and give the exact list, one entry for each image. */
  compiled?: boolean;
}

/**
 * List the previews.
 * @renders with compiled
 * @gradle --compiled
 */
export default async function list(options: ListOptions, services: Services): Promise<Outcome<PreviewsResult>> {
  const project = await readProject(options);
  return finish(options.compiled ? await listCompiled(project, services) : await listSources(project));
}

/** Lists exactly the shots that a render would take. */
async function listCompiled(project: Project, services: Services): Promise<PreviewsResult> {
  const build = await services.builds.exact(project);
  const results: BatchResult[] = [];
  for await (const batch of batchesOf(build, project, services)) {
    const previews = batch.selected.map(
      (shot): PreviewResult => skippedOrRefused(shot) ?? { ...describeShot(shot), status: "listed" },
    );
    results.push({ batch, previews });
  }
  return summarize(project, build, results);
}

/** Lists the previews from the sources, with no Gradle and no JVM. */
async function listSources(project: Project): Promise<PreviewsResult> {
  const { root, selection } = project;
  const { layout, all } = await shotsOfAllBuilds(project);
  const isOfEveryModule = selection.modules.length === 0;
  const shots = all.filter(({ info }) => isOfEveryModule || selection.modules.includes(info.module));
  const { matched, selected } = select(shots, selection);
  const modules = layout.modules.filter(({ path }) => isOfEveryModule || selection.modules.includes(path));
  const notes = [
    ...(isOfEveryModule ? notesOnOtherBuilds(root, layout.otherBuilds) : []),
    ...modules.flatMap(({ path, folder }) =>
      notesOnUnreachable(folder).map((note) => `${capitalize(moduleName(path))}: ${note}`),
    ),
  ];
  const previews = selected.map(listedFromSource);
  return { schema: 1, previews, notes: unlessEmpty(notes), error: noMatchOf(selection, matched) };
}
