// What the text of the build files states plainly. It only informs answers; a build never relies on it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../../lib/decode.ts";
import { unlessUnreadable } from "../../../lib/files.ts";
import { kotlinFilesUnder } from "../../../pipeline/discover/source-files.ts";
import { BUILD_SCRIPTS, SETTINGS_SCRIPTS } from "../../../runtime/gradle/project-root.ts";
import { type CodeIndex, folderOf } from "../index/code-index.ts";

export interface BuildFacts {
  versions: Record<string, string>;
  /** Undefined where the Kotlin version is not stated. */
  strongSkipping: boolean | undefined;
  configuresStability: boolean;
}

/** The plugin ids and coordinates that carry each version. */
const CARRIERS: Record<string, RegExp> = {
  Kotlin:
    /["']org\.jetbrains\.kotlin(\.(jvm|android|multiplatform|plugin\.compose)|:kotlin-gradle-plugin)["':]|\bkotlin\("(jvm|android|multiplatform)"\)/,
  "Compose Multiplatform": /["']org\.jetbrains\.compose(:compose-gradle-plugin|\.desktop:desktop[\w-]*)?["':]/,
  "Compose BOM": /\bcompose-bom(-alpha|-beta)?["':]/,
  "Compose UI": /["']androidx\.compose\.ui:ui["':]/,
  "Android Gradle plugin":
    /["']com\.android\.(application|library|kotlin\.multiplatform\.library|tools\.build:gradle)["':]/,
};
const LITERAL_VERSION = /["':](\d+\.\d+[\w.+-]*)["']/;
const VERSION_REFERENCE = /\bref\s*=\s*"([^"]+)"|\$\{?(\w+)|\bversion\s*\(?\s*(\w+)/;
const STRONG_SKIPPING_OFF = /StrongSkipping\.disabled\(\)|StrongSkipping\w*(\s*=\s*|\.set\()false/i;
const STRONG_SKIPPING_ON = /StrongSkipping\w*(\s*=\s*|\.set\()true|FeatureFlag\.StrongSkipping\b/i;
/** From this Kotlin on, strong skipping is the default. */
const STRONG_SKIPPING_SINCE = "2.0.20";

export function readBuildFacts({ root, modules }: Pick<CodeIndex, "root" | "modules">): BuildFacts {
  const paths = [
    ...["gradle/libs.versions.toml", "gradle.properties", ...SETTINGS_SCRIPTS].map((name) => join(root, name)),
    ...modules.flatMap((module) => BUILD_SCRIPTS.map((name) => join(folderOf(root, module), name))),
    ...["buildSrc/src", "build-logic/src", "build-logic/convention/src"].flatMap((it) =>
      kotlinFilesUnder(join(root, it)),
    ),
  ];
  const lines = paths.flatMap(linesOf).filter((line) => !/^\s*(\/\/|#|\/?\*)/.test(line));
  const versions: Record<string, string> = {};
  for (const [name, carrier] of Object.entries(CARRIERS)) {
    const stated = lines.filter((line) => carrier.test(line)).map((line) => versionIn(line, lines));
    const version = stated.find(Boolean);
    if (version) versions[name] = version;
  }
  const wrapper = linesOf(join(root, "gradle/wrapper/gradle-wrapper.properties")).join("\n");
  const gradle = /^distributionUrl.*gradle-(\d[\w.-]*)-(bin|all)\.zip/m.exec(wrapper)?.[1];
  if (gradle) versions.Gradle = gradle;

  const text = lines.join("\n");
  const configuresStability = /stabilityConfiguration/.test(text);
  return { versions, strongSkipping: usesStrongSkipping(text, versions.Kotlin), configuresStability };
}

function usesStrongSkipping(text: string, kotlin: string | undefined): boolean | undefined {
  if (STRONG_SKIPPING_OFF.test(text)) return false;
  if (STRONG_SKIPPING_ON.test(text)) return true;
  return kotlin === undefined ? undefined : kotlin.localeCompare(STRONG_SKIPPING_SINCE, "en", { numeric: true }) >= 0;
}

/** Reads a version that is written on the line, or that the line refers to by name. */
function versionIn(line: string, lines: string[]): string | undefined {
  const literal = LITERAL_VERSION.exec(line)?.[1];
  const name = VERSION_REFERENCE.exec(line)?.slice(1).find(Boolean);
  if (literal || !name) return literal;
  const definitions = lines.map((other) => /([\w.-]+)\s*=\s*["']?(\d+\.\d+[\w.+-]*)/.exec(other));
  return definitions.find((definition) => definition?.[1] === name)?.[2];
}

function linesOf(path: string): string[] {
  return unlessUnreadable(() => decodeText(readFileSync(path)).split(/\r?\n/)) ?? [];
}
