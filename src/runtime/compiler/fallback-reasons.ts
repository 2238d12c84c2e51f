// Each function returns a fallback reason: why Gradle must build an edit. It returns undefined if the resident compiler
// can safely compile it.
import { basename, sep } from "node:path";
import { isInside } from "../../lib/paths.ts";
import { moduleName } from "../../lib/text.ts";
import type { CompileResult, Declared } from "../../schema/wire/compile.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";
import { usedPlugins } from "./arguments.ts";

/** Plugins whose output for a file depends on that file alone, and the libraries that come with them. */
const PER_FILE_PLUGIN =
  /^kotlin-(compose|serialization|parcelize|allopen|noarg|sam-with-receiver|power-assert|stdlib)|^annotations-|^kotlinx-(serialization-(core|json)|coroutines-core)/;
const MULTIPLATFORM_KEYWORD = /\b(expect|actual)\s/;

export function fallbackForTarget({ compiler, runtimeClasspath }: TargetModel): string | undefined {
  if (!compiler || compiler.classpath.length === 0) return "the Kotlin plugin did not say how it compiles";
  if (!runtimeClasspath.includes(compiler.outputDir)) return "the build rewrites the module's classes";
  const unknown = usedPlugins(compiler)
    .map((path) => basename(path))
    .find((name) => !PER_FILE_PLUGIN.test(name));
  return unknown && `the compiler plugin ${unknown} may look at the whole module`;
}

/** Edits to a dependency can only be detected if Gradle has reported its source folders. */
export function unknownFoldersFallbackReason(built: ModuleModel[]): string | undefined {
  const known = new Set(built.flatMap(({ sourceFolders = [] }) => sourceFolders.map(({ module }) => module)));
  const used = built.flatMap(({ path, targets }) => [path, ...targets.flatMap((it) => it.moduleDependencies)]);
  const unknown = used.find((path) => !known.has(path));
  return unknown && `the source folders of ${moduleName(unknown)} are not known`;
}

/** Falls back if the file is also a resource, or a source of another module. That can be any module of the build. */
export function sharedFileFallbackReason(built: ModuleModel[], edited: ModuleModel, file: string): string | undefined {
  const holdsFile = (folder: string): boolean => folder === file || isInside(folder, file);
  const reader = built
    .flatMap(({ sourceFolders = [] }) => sourceFolders)
    .find(
      ({ module, code, resources }) => resources.some(holdsFile) || (module !== edited.path && code.some(holdsFile)),
    );
  return reader && `${basename(file)} is also a source or resource of ${moduleName(reader.module)}`;
}

export function fallbackForText(text: string): string | undefined {
  return MULTIPLATFORM_KEYWORD.test(text) ? "the file may have expect or actual declarations" : undefined;
}

/**
 * A dependent module that gets the edited classes in another form, such as a transformed jar, would not see the copy.
 */
export function dependentsFallbackReason(
  all: ModuleModel[],
  module: ModuleModel,
  edited: TargetModel,
): string | undefined {
  const seesCopy = (dependent: TargetModel): boolean => {
    const own = module.targets.find(({ platform }) => platform === dependent.platform);
    return own !== undefined && (own !== edited || outputIn(dependent.runtimeClasspath, module, own) !== undefined);
  };
  return dependentsOf(all, module).every(seesCopy)
    ? undefined
    : "another module uses it on another platform, or transformed";
}

/** The first classpath entry that this target built. AGP keeps a variant's files in folders named after the variant. */
export function outputIn(classpath: string[], { buildDir }: ModuleModel, target: TargetModel): string | undefined {
  const isOfVariant = (path: string): boolean => path.slice(buildDir.length).split(sep).includes(target.name);
  return classpath.find((path) => isInside(buildDir, path) && (target.platform === "desktop" || isOfVariant(path)));
}

/**
 * @param affected The declarations whose users must be compiled again.
 * @param processorInput What annotation processors read of the compiled files.
 */
export function fallbackForDeclarations(affected: Declared[], processorInput: string): string | undefined {
  if (affected.some(({ name }) => name === undefined)) return "an operator, a subclass or the like has changed";
  // The text that processors read is the same by now, but an inferred type may not be.
  const processed = affected.find(({ kind, name = "" }) => kind !== "inlined" && processorInput.includes(name));
  return processed && `annotation processors may read the signature of ${processed.name}`;
}

/** A dependent module would still find a removed class, in the jar that Gradle built. */
export function fallbackForRemovedClasses(
  all: ModuleModel[],
  module: ModuleModel,
  { before, after }: CompileResult,
): string | undefined {
  const kept = new Set(after.flatMap(({ key, owner }) => [key, owner]));
  const removed = before.find(({ isClass, key, owner }) => !kept.has(isClass ? key : owner));
  return removed && dependentsOf(all, module).length > 0 ? `${removed.name} was removed` : undefined;
}

function dependentsOf(all: ModuleModel[], { path }: ModuleModel): TargetModel[] {
  return all.flatMap(({ targets }) => targets).filter((target) => target.moduleDependencies.includes(path));
}
