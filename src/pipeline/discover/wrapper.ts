import { ExitCode, RunError } from "../../lib/errors.ts";
import { moduleName } from "../../lib/text.ts";
import type { Declaration } from "../../schema/wire/declaration.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { guessModules } from "./layout.ts";
import { qualifiedName } from "./qualified-name.ts";
import { scanReadableFiles } from "./source-files.ts";

/**
 * The note for a module that cannot see the wrapper, as one below the theme's module cannot.
 * Throws when no other module has it either, since a mistyped name must not pass as unwrapped images.
 */
export function excuseMissingWrapper(root: string, module: ModuleModel, wrapperName: string): string {
  const own = new Set(module.targets.flatMap(({ sources }) => sources));
  const others = guessModules(root).filter(({ files }) => !files.some(({ path }) => own.has(path)));
  const functions = scanReadableFiles(others.flatMap(({ files }) => files.map(({ path }) => path)));
  if (functions.some(({ declaration }) => isWrapper(declaration, wrapperName))) {
    return `Its previews are rendered without the wrapper ${wrapperName}, which it cannot reach in another module.`;
  }
  throw unusableWrapper(module, wrapperName);
}

export function unusableWrapper(module: ModuleModel, wrapperName: string): RunError {
  const message = `The "wrapper" setting names ${wrapperName}, but ${moduleName(module.path)} has no such composable.`;
  const hint = "Give the qualified name of one whose last parameter is its content and whose others have defaults.";
  return new RunError(ExitCode.usage, message, hint);
}

function isWrapper(declaration: Declaration, wrapperName: string): boolean {
  const name = qualifiedName(declaration);
  const spellings = [name, name.replace(".Companion.", ".")];
  return spellings.includes(wrapperName) && declaration.parameters.at(-1)?.type === "Function";
}
