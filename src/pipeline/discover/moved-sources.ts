import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unlessUnreadable } from "../../lib/files.ts";
import { firstVisit, listFolder } from "../../lib/folders.ts";
import { SETTINGS_SCRIPTS } from "../../runtime/gradle/project-root.ts";

const MOVES_SOURCES = /srcDir|SrcDirs|setRoot|\.directories\b|\bprojectDir\s*=|includeFlat/;
const SCRIPT = /\.gradle(\.kts)?$/;
const PLUGIN_SOURCE = /\.(kts?|gradle|groovy|java)$/;

/** Whether a script or a convention plugin may give a module sources that are not in its own folder. */
export function mayMoveSources(root: string): boolean {
  const visited = new Set<string>();
  const isFoundIn = (folder: string, isInPlugins: boolean): boolean => {
    if (!firstVisit(folder, visited)) return false;
    const { files, folders } = listFolder(folder);
    const isPlugins = isInPlugins || (folder !== root && files.some((name) => SETTINGS_SCRIPTS.includes(name)));
    const scripts = files.filter((name) => (isPlugins ? PLUGIN_SOURCE : SCRIPT).test(name));
    const skipped = ["build", "node_modules", ...(isPlugins ? [] : ["src"])];
    return (
      scripts.some((name) =>
        MOVES_SOURCES.test(unlessUnreadable(() => readFileSync(join(folder, name), "utf8")) ?? ""),
      ) ||
      folders
        .filter((name) => !name.startsWith(".") && !skipped.includes(name))
        .some((name) => isFoundIn(join(folder, name), isPlugins || name === "buildSrc"))
    );
  };
  return isFoundIn(root, false);
}
