import { ExitCode, RunError } from "../../lib/errors.ts";
import { moduleName } from "../../lib/text.ts";
import type { Declaration } from "../../schema/wire/declaration.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { guessModules } from "./layout.ts";
import { qualifiedName } from "./qualified-name.ts";
import { scanReadableFiles } from "./source-files.ts";

/**
 * Returns a note for a module that cannot see the wrapper, such as one that the theme's module depends on. It throws if
 * no other module has the wrapper either, so that a typo does not silently give unwrapped images.
 */
export function missingWrapperNote(root: string, module: ModuleModel, wrapperName: string): string {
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
