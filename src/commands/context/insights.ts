import { join } from "node:path";
import { type Declaration, drawsSomething, isPublic, nameWithOwner } from "../../features/context/facts.ts";
import { rankFiles } from "../../features/context/graph/ranking.ts";
import { reachedFrom } from "../../features/context/graph/reach.ts";
import { Symbols } from "../../features/context/graph/symbols.ts";
import { type CodeIndex, folderOf } from "../../features/context/index/code-index.ts";
import { Previews } from "../../features/context/previews.ts";
import { readBuildFacts } from "../../features/context/project/build-files.ts";
import { uiFiles } from "../../features/context/scopes/view.ts";
import type { GuessedModule } from "../../pipeline/discover/layout.ts";
import { fileHash, fileHashIn } from "../../pipeline/plan/ids.ts";
import { exclusionOf } from "../../pipeline/plan/rules.ts";
import { searchGoldens } from "../../pipeline/store/golden-files.ts";
import type { RunContext } from "../../runtime/context.ts";
import { hasSidecar } from "../../runtime/daemon/sidecar-folder.ts";
import type { InsightCounts, Insights, ModuleInsights } from "../../schema/results/context.ts";
import type { Answer } from "./answer.ts";
import {
  type ContextProject,
  type IndexedPreview,
  indexOf,
  listedPreviews,
  openContextProject,
} from "./indexed-project.ts";
import { insightsText, nextStep } from "./insights-text.ts";

const LISTED_COMPOSABLES = 50;

interface ProjectData {
  project: ContextProject;
  index: CodeIndex;
  listed: IndexedPreview[];
  previews: Previews;
}

interface ModuleSummary {
  insights: ModuleInsights;
  /** How many of its previews have no golden. */
  unrecorded: number;
}

/** An overview of the project, from its files alone. */
export async function getInsights(request: { project?: string }, context: RunContext): Promise<Answer<Insights>> {
  const project = await openContextProject(request.project);
  const index = await indexOf(project, [], context);
  const listed = await listedPreviews(project, index);
  const previews = new Previews(listed);

  const summaries = index.modules.map((module) => summarizeModule(module, { project, index, listed, previews }));
  const withFiles = summaries.filter(({ insights }) => insights.files > 0);
  const modules = withFiles.map(({ insights }) => insights);
  const unrecorded = withFiles.reduce((sum, module) => sum + module.unrecorded, 0);

  const total = (key: keyof InsightCounts): number => modules.reduce((sum, module) => sum + module[key], 0);
  const totals = {
    files: total("files"),
    composables: total("composables"),
    previews: total("previews"),
    goldens: total("goldens"),
  };
  const unreached = await unreachedComposables(index, previews, project.config.uiModules ?? []);
  const withCompose = modules.filter((module) => module.composables + module.previews > 0);
  const data: Insights = {
    modules,
    platforms: [...new Set(withCompose.flatMap(({ platforms }) => platforms))].sort(),
    versions: readBuildFacts(index).versions,
    totals,
    unreached,
    sidecar: hasSidecar(index.root),
    nextStep: nextStep(totals, unreached, unrecorded),
  };
  return { text: insightsText(data), data };
}

function summarizeModule(module: GuessedModule, { project, index, listed, previews }: ProjectData): ModuleSummary {
  const { path } = module;
  const files = index.files.filter((file) => file.module === path);
  const own = listed.filter(({ preview }) => preview.module === path);
  const goldens = searchGoldens(folderOf(index.root, module), project.settings);
  const recorded = new Set(goldens.map(({ name }) => fileHashIn(name)));
  const lacksGolden = ({ preview: { id }, baseId, isExact }: IndexedPreview): boolean => {
    if (exclusionOf(project.settings, path, { id, baseId })) return false;
    // Where only the compiler knows the id, any of the goldens may be this preview's.
    return isExact ? !recorded.has(fileHash(baseId)) : goldens.length === 0;
  };
  const insights = {
    path,
    platforms: [...new Set(module.files.flatMap(({ platforms }) => platforms))].sort(),
    files: files.length,
    composables: files.flatMap((file) => previews.composablesIn(file)).length,
    previews: own.length,
    goldens: goldens.length,
  };
  return { insights, unrecorded: own.filter(lacksGolden).length };
}

async function unreachedComposables(
  index: CodeIndex,
  previews: Previews,
  uiModules: string[],
): Promise<Insights["unreached"]> {
  const starts = index.files.flatMap((file) => previews.functionsIn(file));
  const reached = reachedFrom(starts, index.files, new Symbols(index.files));
  // No preview can reach what only iOS or the web compiles.
  const renderable = new Set(index.modules.flatMap(({ files }) => files.map(({ path }) => path)));
  const ranked = (await rankFiles(index, [])).filter(({ file }) => renderable.has(join(index.root, file.path)));
  const all = uiFiles({ ranked, uiModules }).flatMap(({ file }) =>
    previews
      .composablesIn(file)
      .filter((it) => isWorthAPreview(it) && !reached.has(it))
      .map((it) => ({ name: nameWithOwner(it), file: file.path, line: it.line })),
  );
  return { count: all.length, composables: all.slice(0, LISTED_COMPOSABLES) };
}

/** An actual function is counted as the expected one. */
function isWorthAPreview(declaration: Declaration): boolean {
  return isPublic(declaration) && drawsSomething(declaration) && !declaration.modifiers.includes("actual");
}
