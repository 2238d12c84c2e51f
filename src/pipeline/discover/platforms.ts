// A guess at a module's platforms from its folders and scripts, without Gradle.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { unlessUnreadable } from "../../lib/files.ts";
import { firstVisit, listFolder } from "../../lib/folders.ts";
import { BUILD_SCRIPTS } from "../../runtime/gradle/project-root.ts";
import type { Platform } from "../../schema/wire/model.ts";

const ANDROID_BLOCK = /^\s*android(Target|Library)?\s*[({]/m;
const ANDROID_TARGET = /^\s*android(Target|Library)\s*[({]/m;
const JVM_TARGET = /^\s*jvm\s*[({]/m;
const PLUGIN_FOLDERS = ["build-logic", "buildSrc"];

export function guessPlatforms(root: string, folder: string, buildScript: string): Platform[] {
  const has = (...paths: string[]): boolean => paths.some((path) => existsSync(join(folder, "src", path)));
  const android = has("main/AndroidManifest.xml", "main/res", "androidMain") || ANDROID_BLOCK.test(buildScript);
  const desktop = has("desktopMain", "jvmMain") || JVM_TARGET.test(buildScript);
  if (desktop) return android ? ["desktop", "android"] : ["desktop"];
  if (!has("commonMain") || ANDROID_TARGET.test(buildScript)) return android ? ["android"] : ["desktop"];
  // The targets are declared by a convention plugin. With no sign of Android, the module may have either platform.
  return !android || sharedScripts(root).some(declaresJvm) ? ["desktop", "android"] : ["android"];
}

function sharedScripts(root: string): string[] {
  const visited = new Set<string>();
  const scriptsUnder = (folder: string): string[] => {
    if (!firstVisit(folder, visited)) return [];
    const { files, folders } = listFolder(folder);
    const sourceFolders = folders.filter((name) => name !== "build" && !name.startsWith("."));
    return [
      ...files.filter((name) => /\.(kts?|gradle|groovy)$/.test(name)).map((name) => join(folder, name)),
      ...sourceFolders.flatMap((name) => scriptsUnder(join(folder, name))),
    ];
  };
  const rootScripts = BUILD_SCRIPTS.map((name) => join(root, name));
  return [...rootScripts, ...PLUGIN_FOLDERS.flatMap((name) => scriptsUnder(join(root, name)))];
}

function declaresJvm(script: string): boolean {
  return JVM_TARGET.test(unlessUnreadable(() => readFileSync(script, "utf8")) ?? "");
}
