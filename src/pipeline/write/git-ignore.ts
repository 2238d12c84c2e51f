import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "../../lib/files.ts";
import { projectOutputDir } from "../store/locations.ts";

/** For whatever writes to the root's output folder. Many projects ignore only their modules' build folders. */
export function hideOutputFromGit(root: string): void {
  const file = join(projectOutputDir(root), ".gitignore");
  if (!existsSync(file)) writeAtomically(file, "*\n");
}
