import { basename, delimiter } from "node:path";
import type { CompilerModel } from "../../schema/wire/model.ts";

/** These options are dropped: they name inputs that we replace, or configure a whole multiplatform compilation. */
const REPLACED = /^-X(plugin|friend-paths|fragment[\w-]*|common-sources|build-file|java-source-roots)=/;
const REPLACED_WITH_VALUE = ["-d", "-classpath", "-cp"];
/** Compiler reports are turned off, since those of a few files would overwrite those of the whole module. */
const REPORT_OPTION = /^plugin:[^:]+:(reports|metrics)Destination=/;
/** The scripting plugin is left out, since only `.kts` files need it and it is slow to load. */
const SCRIPTING_JAR = /^kotlin-(scripting|script-runtime)/;
/** KSP and kapt add themselves to every compilation, and do their work only in tasks of their own. */
const PROCESSOR_JAR = /^(symbol-processing|kotlin-annotation-processing)/;

/**
 * Gradle's command line, changed to compile only `files` against the module's other classes.
 * @param ownClasses The folders of those classes. They are friend paths, so that `internal` declarations can be used.
 */
export function compilerArguments(
  compiler: CompilerModel,
  ownClasses: string[],
  libraries: string[],
  files: string[],
): string[] {
  const given = compiler.arguments;
  const kept = given.flatMap((word, index) => {
    const previous = given[index - 1] ?? "";
    if (REPLACED.test(word) || REPLACED_WITH_VALUE.includes(word) || REPLACED_WITH_VALUE.includes(previous)) return [];
    if (word === "-P") return [];
    if (previous !== "-P") return word;
    const options = word.split(/,(?=plugin:)/).filter((option) => !REPORT_OPTION.test(option));
    return options.flatMap((option) => ["-P", option]);
  });
  return [
    ...kept,
    "-Xdisable-default-scripting-plugin",
    ...usedPlugins(compiler).map((path) => `-Xplugin=${path}`),
    `-Xfriend-paths=${ownClasses.join(",")}`,
    "-classpath",
    [...ownClasses, ...libraries].join(delimiter),
    ...files,
  ];
}

export function usedPlugins({ plugins }: CompilerModel): string[] {
  return plugins.filter((path) => !SCRIPTING_JAR.test(basename(path)) && !PROCESSOR_JAR.test(basename(path)));
}
