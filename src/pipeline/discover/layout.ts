// Guesses the modules and their platforms for `list`, which must not wait for Gradle. Verdicts use Gradle's model.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unlessUnreadable } from "../../lib/files.ts";
import { firstVisit, listFolder } from "../../lib/folders.ts";
import { BUILD_SCRIPTS, SETTINGS_SCRIPTS } from "../../runtime/gradle/project-root.ts";
import type { Platform } from "../../schema/wire/model.ts";
import { guessPlatforms } from "./platforms.ts";
import { kotlinFilesUnder } from "./source-files.ts";

const NOT_SOURCES = new Set(["build", "buildSrc", "node_modules", "out", "bin"]);
const TEST_SOURCE_SET = /^test([A-Z]|$)|Test([A-Z]|$)/;
const SCREENSHOT_TESTS = "screenshotTest";
const NON_JVM_SOURCE_SET = /^(ios|macos|tvos|watchos|apple|native|androidNative|linux|mingw|js|wasm|web)\w*Main$/;

export interface GuessedModule {
  path: string;
  folder: string;
  files: GuessedFile[];
}

export interface GuessedFile {
  path: string;
  /** The platforms that compile it, the preferred one first. */
  platforms: Platform[];
}

export interface GuessedLayout {
  modules: GuessedModule[];
  /** The folders that have a settings script of their own. */
  otherBuilds: string[];
}

export function guessModules(root: string, variant?: string): GuessedModule[] {
  return guessLayout(root, variant).modules;
}

export function guessLayout(root: string, variant = "debug"): GuessedLayout {
  const otherBuilds: string[] = [];
  const modules: GuessedModule[] = [];
  const visited = new Set<string>();

  const visit = (folder: string, names: string[], parent?: { module: GuessedModule; platforms: Platform[] }): void => {
    if (!firstVisit(folder, visited)) return;
    const { files, folders } = listFolder(folder);
    if (parent && files.some((name) => SETTINGS_SCRIPTS.includes(name))) {
      otherBuilds.push(folder);
      return;
    }

    const script = files.find((name) => BUILD_SCRIPTS.includes(name));
    const isModule = script !== undefined || folders.includes("src");
    // A relocated build folder can have any name, but its Kotlin files are still under `generated`.
    if (!isModule && names.at(-1) === "generated") return;

    let owner = parent;
    if (!owner || isModule) {
      const scriptText = script && unlessUnreadable(() => readFileSync(join(folder, script), "utf8"));
      const platforms = guessPlatforms(root, folder, scriptText ?? "");
      const sources = folders.includes("src") ? filesInSrc(join(folder, "src"), platforms, variant) : [];
      owner = { module: { path: `:${names.join(":")}`, folder, files: sources }, platforms };
      modules.push(owner.module);
    }
    for (const name of files.filter((file) => file.endsWith(".kt"))) {
      owner.module.files.push({ path: join(folder, name), platforms: owner.platforms });
    }
    for (const name of folders.filter((it) => it !== "src" && !it.startsWith(".") && !NOT_SOURCES.has(it))) {
      visit(join(folder, name), [...names, name], owner);
    }
  };
  visit(root, []);
  return { modules, otherBuilds };
}

function filesInSrc(src: string, platforms: Platform[], variant: string): GuessedFile[] {
  const { files, folders } = listFolder(src);
  const loose = files.filter((name) => name.endsWith(".kt")).map((name) => ({ path: join(src, name), platforms }));
  const inSourceSets = folders.flatMap((sourceSet) => {
    const compiledFor = sourceSetPlatforms(sourceSet, platforms, variant);
    if (compiledFor.length === 0) return [];
    return kotlinFilesUnder(join(src, sourceSet)).map((path) => ({ path, platforms: compiledFor }));
  });
  return [...loose, ...inSourceSets];
}

export function isNeverRendered(sourceSet: string): boolean {
  if (sourceSet.startsWith(SCREENSHOT_TESTS)) return false;
  return TEST_SOURCE_SET.test(sourceSet) || NON_JVM_SOURCE_SET.test(sourceSet);
}

function sourceSetPlatforms(sourceSet: string, platforms: Platform[], variant: string): Platform[] {
  if (isNeverRendered(sourceSet)) return [];
  const buildType = /(debug|release)$/i.exec(sourceSet)?.[1]?.toLowerCase();
  if (buildType) return variant.toLowerCase().endsWith(buildType) ? ["android"] : [];
  if (sourceSet.startsWith("android") || sourceSet.startsWith(SCREENSHOT_TESTS)) return ["android"];
  return /^(desktop|jvm)Main$/.test(sourceSet) ? ["desktop"] : platforms;
}
