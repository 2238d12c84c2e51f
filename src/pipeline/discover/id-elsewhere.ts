// Two modules can have a preview of one id, and a verdict on that id must cover both.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unlessUnreadable } from "../../lib/files.ts";
import { firstVisit, listFolder } from "../../lib/folders.ts";
import { isInside } from "../../lib/paths.ts";
import { SETTINGS_SCRIPTS } from "../../runtime/gradle/project-root.ts";
import { mayBeGoldenOf, startsWithFile } from "./id-sources.ts";
import type { GuessedModule } from "./layout.ts";

const MOVES_SOURCES = /srcDir|SrcDirs|setRoot|\.directories\b|\bprojectDir\s*=|includeFlat/;
const SCRIPT = /\.gradle(\.kts)?$/;
const PLUGIN_SOURCE = /\.(kts?|gradle|groovy|java)$/;

/**
 * Whether a module besides the guessed ones may have one of the ids. The signs are a golden or a source file of the id
 * outside them, a folder that is linked twice, and a script or convention plugin that moves sources.
 */
export function mayBeElsewhere(root: string, ids: string[], guessed: GuessedModule[]): boolean {
  const isOfId = (path: string): boolean =>
    ids.some((id) => (path.endsWith(".kt") ? startsWithFile(id, path) : mayBeGoldenOf(id, path)));
  const isGuessed = (path: string): boolean => guessed.some(({ folder }) => isInside(join(folder, "src"), path));
  const visited = new Set<string>();

  const hasSign = (folder: string, isInPlugins: boolean): boolean => {
    if (!firstVisit(folder, visited)) return true;
    const { files, folders } = listFolder(folder);
    const isPlugins = isInPlugins || (folder !== root && files.some((name) => SETTINGS_SCRIPTS.includes(name)));
    const isSign = (path: string): boolean =>
      (isPlugins ? PLUGIN_SOURCE : SCRIPT).test(path) ? movesSources(path) : isOfId(path) && !isGuessed(path);
    const entered = folders.filter((name) => !name.startsWith(".") && name !== "build" && name !== "node_modules");
    return (
      files.some((name) => isSign(join(folder, name))) ||
      entered.some((name) => hasSign(join(folder, name), isPlugins || name === "buildSrc"))
    );
  };
  return hasSign(root, false);
}

function movesSources(script: string): boolean {
  return MOVES_SOURCES.test(unlessUnreadable(() => readFileSync(script, "utf8")) ?? "");
}
