// A folder of goldens says in a small file which edition they were recorded under.
import { join } from "node:path";
import { decodeText } from "../../lib/decode.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { readIfPresent, writeDurably } from "../../lib/files.ts";
import { listFolder } from "../../lib/folders.ts";
import { projectFolders } from "../discover/project-folders.ts";
import { type Edition, FIRST_EDITION, isEdition, NEWEST_EDITION } from "../model/editions.ts";
import { goldensIn, markedFolderOf, searchGoldens } from "./golden-files.ts";

export const EDITION_MARKER = "composeproof-edition.txt";

/** Undefined for a folder that has neither a marker nor goldens. */
export function editionIn(folder: string): Edition | undefined {
  // In this order, since a run that is recording here writes the marker before its first golden.
  const hasGoldens = goldensIn(folder).length > 0;
  if (!listFolder(folder).files.includes(EDITION_MARKER)) return hasGoldens ? FIRST_EDITION : undefined;

  const path = join(folder, EDITION_MARKER);
  const text = decodeText(readIfPresent(path) ?? Buffer.alloc(0)).trim();
  const edition = Number(text);
  if (isEdition(edition)) return edition;
  if (/^\d+$/.test(text) && edition > NEWEST_EDITION) {
    const message = `The goldens in ${folder} are of edition ${text}, and this ComposeProof knows up to ${NEWEST_EDITION}.`;
    throw new RunError(ExitCode.environment, message, "Update ComposeProof.");
  }
  throw new RunError(ExitCode.environment, `${path} must hold just an edition's number.`, "Restore it from git.");
}

/** Gives each folder its own edition. One with no goldens takes that of the project's others, else the newest. */
export function editionsOfProject(root: string): (folder: string) => Edition {
  let ofOthers: Edition | undefined;
  return (folder) => {
    const own = editionIn(folder);
    if (own !== undefined) return own;
    ofOthers ??= newestInProject(root);
    return ofOthers;
  };
}

/** Call it before a golden is written. Edition 1 has no marker, so a released project gets no new file. */
export function markEdition(folder: string, edition: Edition): void {
  if (edition !== FIRST_EDITION && editionIn(folder) !== edition) {
    writeDurably(join(folder, EDITION_MARKER), `${edition}\n`);
  }
}

/** The newest edition among the project's goldens, or the newest of all if it has none. */
export function newestInProject(root: string): Edition {
  const modules = projectFolders(root).filter(({ folders, otherBuild }) => folders.includes("src") && !otherBuild);
  const folders = new Set(modules.flatMap(({ path }) => searchGoldens(path)).map(markedFolderOf));
  const editions = [...folders].flatMap((folder) => editionIn(folder) ?? []);
  return editions.sort((a, b) => b - a)[0] ?? NEWEST_EDITION;
}
