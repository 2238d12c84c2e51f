// Which modules to compile. An id names its source file, from which its module can be guessed.

import { join } from "node:path";
import { RunError } from "../../lib/errors.ts";
import { ModuleScriptError, UnknownModuleError } from "../../runtime/gradle/build-failure.ts";
import { BuildTimeoutError } from "../../runtime/gradle/gradle-run.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { mayBeElsewhere } from "../discover/id-elsewhere.ts";
import { guessModulesOf, namesFile } from "../discover/id-sources.ts";
import type { GuessedModule } from "../discover/layout.ts";
import type { Project } from "./project.ts";

const GUESS_NOTE = "Another module does not build, so the id was not looked for there.";

/** Compiles the modules with these Gradle paths, or all of them if there are none. */
export type Compile = (modules: string[]) => Promise<ModuleModel[]>;

/**
 * Compiles the named modules, or else every module, since a guess cannot see files added through `srcDir`. If an
 * unrelated module fails to build, it falls back on the modules that the ids seem to be in.
 */
export async function compileAll(project: Project, compile: Compile): Promise<ModuleModel[]> {
  try {
    return await compile(project.selection.modules);
  } catch (error) {
    const guessed = guessModulesOfIds(project);
    if (!mayBeInOtherModule(error, project.root, guessed)) throw error;
    const modules = await compileGuessed(project, guessed, compile);
    if (!modules) throw error;
    // `buildModules` has already added a note about a failing build script.
    if (error instanceof ModuleScriptError) return modules;
    return modules.map((module) => ({ ...module, notes: [...module.notes, GUESS_NOTE] }));
  }
}

/** Tries the modules that the ids seem to be in before it compiles all. */
export async function compileLikelyFirst(project: Project, compile: Compile): Promise<ModuleModel[]> {
  return (await compileGuessed(project, guessModulesOfIds(project), compile)) ?? compile(project.selection.modules);
}

/** For a verdict, which must not miss a second module that compiles the id's file. */
export async function compileNeeded(project: Project, compile: Compile): Promise<ModuleModel[]> {
  const guessed = guessModulesOfIds(project);
  const isGuessSafe = guessed.length > 0 && !mayBeElsewhere(project.root, project.selection.ids, guessed);
  const modules = isGuessSafe ? await compileGuessed(project, guessed, compile) : undefined;
  return modules ?? compileAll(project, compile);
}

/** Returns nothing if the user named the modules or gave no id. */
function guessModulesOfIds({ root, options, settings, selection }: Project): GuessedModule[] {
  if (selection.modules.length > 0 || !selection.isById) return [];
  return guessModulesOf(root, selection.ids, options.variant ?? settings.variant);
}

function mayBeInOtherModule(error: unknown, root: string, modules: GuessedModule[]): boolean {
  if (!(error instanceof RunError) || error instanceof BuildTimeoutError) return false;
  const own = new Set(modules.flatMap(({ files }) => files.map(({ path }) => path)));
  return !error.problems?.some(({ file }) => own.has(join(root, file)));
}

/** Undefined when there is no guess, or Gradle shows that it was wrong. */
async function compileGuessed(
  { selection }: Project,
  guessed: GuessedModule[],
  compile: Compile,
): Promise<ModuleModel[] | undefined> {
  if (guessed.length === 0) return undefined;
  try {
    const modules = await compile(guessed.map(({ path }) => path));
    const sources = modules.flatMap(({ targets }) => targets).flatMap((target) => target.sources);
    const hasEveryFile = selection.ids.every((id) => sources.some((path) => namesFile(id, path)));
    return hasEveryFile ? modules : undefined;
  } catch (error) {
    if (error instanceof UnknownModuleError) return undefined;
    throw error;
  }
}
