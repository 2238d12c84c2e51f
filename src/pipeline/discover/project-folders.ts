import { existsSync } from "node:fs";
import { basename, join } from "node:path";
import { firstVisit, type Listing, listFolder } from "../../lib/folders.ts";
import { BUILD_SCRIPTS, SETTINGS_SCRIPTS } from "../../runtime/gradle/project-root.ts";

const SOURCE_SET = /^(main|test)$|[a-z](Main|Test)$/;

export interface ProjectFolder extends Listing {
  path: string;
  /** The nearest enclosing folder below the start that has a settings script, which makes it another Gradle build. */
  otherBuild?: string;
}

/** Lists every folder that could belong to a module, even one that the build no longer includes. */
export function projectFolders(start: string, visited = new Set<string>()): ProjectFolder[] {
  const visit = (path: string, outerBuild: string | undefined): ProjectFolder[] => {
    if (!firstVisit(path, visited)) return [];
    const listing = listFolder(path);
    const startsBuild = path !== start && listing.files.some((name) => SETTINGS_SCRIPTS.includes(name));
    const otherBuild = startsBuild ? path : outerBuild;
    const children = listing.folders.filter((name) => mayHoldModules(path, name));
    return [{ ...listing, path, otherBuild }, ...children.flatMap((name) => visit(join(path, name), otherBuild))];
  };
  return visit(start, undefined);
}

/** Some builds keep their modules under `src`, and a module may be called `build`. */
function mayHoldModules(parent: string, name: string): boolean {
  if (name.startsWith(".") || name === "node_modules") return false;
  const isOutputOrSources = name === "build" || (basename(parent) === "src" && SOURCE_SET.test(name));
  return !isOutputOrSources || BUILD_SCRIPTS.some((script) => existsSync(join(parent, name, script)));
}
