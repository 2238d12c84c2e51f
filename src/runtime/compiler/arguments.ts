import { basename, delimiter } from "node:path";
import type { CompilerModel } from "../../schema/wire/model.ts";

/** Options that name what we replace, and the flags of a whole multiplatform compilation. */
const REPLACED = /^-X(plugin|friend-paths|fragment[\w-]*|common-sources|build-file|java-source-roots)=/;
const REPLACED_WITH_VALUE = ["-d", "-classpath", "-cp"];
/** A part of a module would overwrite the reports of the whole. */
const REPORT_OPTION = /^plugin:[^:]+:(reports|metrics)Destination=/;
/** For `.kts` files only, and slow to load. */
const SCRIPTING_JAR = /^kotlin-(scripting|script-runtime)/;

/**
 * Gradle's command line, changed to compile only `files` against the module's other classes.
 * @param ownClasses Where those are: their `internal` declarations can be used.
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
  return plugins.filter((path) => !SCRIPTING_JAR.test(basename(path)));
}
