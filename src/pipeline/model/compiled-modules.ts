import { join } from "node:path";
import { RunError } from "../../lib/errors.ts";
import { Builds } from "../../runtime/compiler/builds.ts";
import type { RunContext } from "../../runtime/context.ts";
import { ModuleScriptError, UnknownModuleError } from "../../runtime/gradle/build-failure.ts";
import { buildModules } from "../../runtime/gradle/gradle-build.ts";
import { BuildTimeoutError } from "../../runtime/gradle/gradle-run.ts";
import { HeadStart } from "../../runtime/workers/prestart.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { guessModulesOf, namesFile } from "../discover/id-sources.ts";
import type { GuessedModule } from "../discover/layout.ts";
import { buildRequest, type Project } from "./project.ts";

const GUESS_NOTE = "Another module does not build, so the id was not looked for there.";

/** The modules that were asked for, by name or through an id, as their sources now are. */
export async function compiledModules(project: Project, context: RunContext): Promise<ModuleModel[]> {
  const { root, options, settings, selection } = project;
  if (selection.modules.length > 0 || !selection.isById) return compile(project, selection.modules, context);

  const guess = (): GuessedModule[] => guessModulesOf(root, options.id ?? [], options.variant ?? settings.variant);
  // A verdict must cover a module that has the id where the guess cannot see it, as through `srcDir`. And the resident
  // compiler follows edits only in modules whose model it has. Both try every module first.
  if (context.mayShortcut && !context.holdings?.isLasting) {
    return (await compileGuessed(project, guess(), context)) ?? compile(project, [], context);
  }
  try {
    return await compile(project, [], context);
  } catch (error) {
    const guessed = guess();
    const modules = mayLieElsewhere(error, root, guessed) && (await compileGuessed(project, guessed, context));
    if (!modules) throw error;
    // A failing script already has its note.
    if (error instanceof ModuleScriptError) return modules;
    return modules.map((module) => ({ ...module, notes: [...module.notes, GUESS_NOTE] }));
  }
}

function mayLieElsewhere(error: unknown, root: string, modules: GuessedModule[]): boolean {
  if (!(error instanceof RunError) || error instanceof BuildTimeoutError) return false;
  const own = new Set(modules.flatMap(({ files }) => files.map(({ path }) => path)));
  return !error.problems?.some(({ file }) => own.has(join(root, file)));
}

/** Undefined when Gradle shows that the guess was wrong. */
async function compileGuessed(
  project: Project,
  guessed: GuessedModule[],
  context: RunContext,
): Promise<ModuleModel[] | undefined> {
  if (guessed.length === 0) return undefined;
  try {
    const paths = guessed.map(({ path }) => path);
    const modules = await compile(project, paths, context);
    const sources = modules.flatMap(({ targets }) => targets).flatMap((target) => target.sources);
    const hasEveryFile = project.options.id?.every((id) => sources.some((path) => namesFile(id, path)));
    return hasEveryFile ? modules : undefined;
  } catch (error) {
    if (error instanceof UnknownModuleError) return undefined;
    throw error;
  }
}

/** By the quickest way that the context allows. */
async function compile(project: Project, modules: string[], context: RunContext): Promise<ModuleModel[]> {
  const request = buildRequest(project, modules);
  const { holdings } = context;
  const builds = holdings?.isLasting ? holdings.of(Builds) : undefined;
  const current = context.mayShortcut && !request.rebuild ? await builds?.withoutGradle(request, context) : undefined;
  if (current) return current;

  await holdings?.of(HeadStart).begin(project, context);
  return builds ? builds.withGradle(request, context) : buildModules(request, context);
}
