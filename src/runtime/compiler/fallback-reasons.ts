// Each function gives the reason why an edit must go to Gradle, or nothing if the resident compiler can be sure of it.
import { basename, sep } from "node:path";
import { isInside } from "../../lib/paths.ts";
import { moduleName } from "../../lib/text.ts";
import type { Declared } from "../../schema/wire/compile.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";

/** Plugins whose output for a file depends on that file alone, and the libraries that come with them. */
const PER_FILE_PLUGIN =
  /^kotlin-(compose|serialization|parcelize|allopen|noarg|sam-with-receiver|power-assert|scripting|script-runtime|stdlib)|^annotations-/;
const MULTIPLATFORM_KEYWORD = /\b(expect|actual)\s/;

export function fallbackForTarget({ compiler, runtimeClasspath }: TargetModel): string | undefined {
  if (!compiler || compiler.classpath.length === 0) return "the Kotlin plugin did not say how it compiles";
  if (compiler.hasProcessors) return "the module has annotation processors";
  if (!runtimeClasspath.includes(compiler.outputDir)) return "the build rewrites the module's classes";
  const unknown = compiler.plugins.map((path) => basename(path)).find((name) => !PER_FILE_PLUGIN.test(name));
  return unknown && `the compiler plugin ${unknown} may look at the whole module`;
}

/** Where a module that is used has its sources, and so whether they were edited, is known only from Gradle. */
export function fallbackForFolders(built: ModuleModel[]): string | undefined {
  const known = new Set(built.flatMap(({ sourceFolders = [] }) => sourceFolders.map(({ module }) => module)));
  const used = built.flatMap(({ path, targets }) => [path, ...targets.flatMap((it) => it.moduleDependencies)]);
  const unknown = used.find((path) => !known.has(path));
  return unknown && `the source folders of ${moduleName(unknown)} are not known`;
}

/** The other reader need not be a Compose module, nor among those that were asked for. */
export function fallbackForSharing(built: ModuleModel[], edited: ModuleModel, file: string): string | undefined {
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

/** A module that gets the edited classes in another form would not see their copy. */
export function fallbackForUsers(all: ModuleModel[], module: ModuleModel, edited: TargetModel): string | undefined {
  const users = all.flatMap(({ targets }) => targets).filter((it) => it.moduleDependencies.includes(module.path));
  const isServed = (user: TargetModel): boolean => {
    const own = module.targets.find(({ platform }) => platform === user.platform);
    return own !== undefined && (own !== edited || outputIn(user.runtimeClasspath, module, own) !== undefined);
  };
  return users.every(isServed) ? undefined : "another module uses it on another platform, or transformed";
}

/** The first entry of a classpath that this target built. AGP keeps each variant's files in folders of its name. */
export function outputIn(classpath: string[], { buildDir }: ModuleModel, target: TargetModel): string | undefined {
  const isOfVariant = (path: string): boolean => path.slice(buildDir.length).split(sep).includes(target.name);
  return classpath.find((path) => isInside(buildDir, path) && (target.platform === "desktop" || isOfVariant(path)));
}

/** @param isSpelledElsewhere Whether a file that was not compiled along has this text in it. */
export function fallbackForDeclarations(
  before: Declared[],
  after: Declared[],
  isSpelledElsewhere: (name: string) => boolean,
): string | undefined {
  const isUsed = ({ name }: Declared): boolean => name === undefined || isSpelledElsewhere(name);
  const subject = ({ name }: Declared): string => name ?? "a declaration";
  const now = new Map(after.map((declared) => [declared.key, declared]));

  for (const old of before) {
    const isSame = now.get(old.key)?.digest === old.digest && now.get(old.key)?.kind === old.kind;
    if (old.kind === "inlined" && isUsed(old)) return `${subject(old)} is inline and may be used elsewhere`;
    if (old.kind === "constant" && !isSame && isUsed(old)) return `the constant ${subject(old)} may be used elsewhere`;
    if (old.kind === "plain" && !isSame) return `the signature of ${subject(old)} changed`;
  }
  // A new declaration can win a call that another file makes, or clash with one of its own.
  const known = new Set(before.map(({ key, kind }) => `${kind} ${key}`));
  const added = after.find((declared) => !known.has(`${declared.kind} ${declared.key}`) && isUsed(declared));
  return added && `${subject(added)} is new, and another file may mean it`;
}
