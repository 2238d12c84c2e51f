import { realpathSync } from "node:fs";
import { unlessUnreadable } from "../../lib/files.ts";
import { toGradlePath } from "../../lib/gradle-path.ts";
import { groupBy } from "../../lib/lists.ts";
import { portableRelative } from "../../lib/paths.ts";
import { plural } from "../../lib/text.ts";
import { projectFolders } from "../../pipeline/discover/project-folders.ts";
import { searchGoldens } from "../../pipeline/store/golden-files.ts";
import { type Accounting, type Cause, type Scope, uncheckedAmong } from "./unchecked.ts";

export interface Search extends Omit<Scope, "module"> {
  root: string;
  /** Where to look. */
  folders: string[];
  /** The modules whose goldens are accounted for in another way. */
  moduleDirs: string[];
}

/**
 * Accounts for goldens in folders that the build did not report. Each folder is named by the Gradle path it would have.
 */
export function accountOutsideModules({ root, folders, moduleDirs, ...scope }: Search, cause: Cause): Accounting {
  const known = new Set(moduleDirs.map(realPath));
  const visited = new Set<string>();
  const strays = folders
    .flatMap((folder) => projectFolders(folder, visited))
    .filter(({ path, folders }) => folders.includes("src") && !known.has(realPath(path)))
    .flatMap(({ path, otherBuild }) => {
      const module = toGradlePath(portableRelative(root, path));
      const groups = uncheckedAmong(searchGoldens(path, scope.settings), { ...scope, module }, cause);
      return groups.map((group) => ({ group, otherBuild }));
    });

  const accounting: Accounting = { unchecked: [], notes: [] };
  for (const [build, members] of groupBy(strays, ({ otherBuild }) => otherBuild)) {
    const groups = members.map(({ group }) => group);
    if (build === undefined) {
      accounting.unchecked.push(...groups);
    } else {
      const goldens = groups.flatMap((group) => group.goldens);
      accounting.notes.push(noteOnBuild(portableRelative(root, build), goldens));
    }
  }
  return accounting;
}

function noteOnBuild(folder: string, goldens: string[]): string {
  return `This run leaves out ${plural(goldens.length, "golden")} in ${folder}, which is a Gradle build of its own.`;
}

function realPath(path: string): string {
  return unlessUnreadable(() => realpathSync.native(path)) ?? path;
}
