import { existsSync } from "node:fs";
import { join } from "node:path";
import { writeAtomically } from "./files.ts";

/** Each command has a folder of its own, since Gradle tasks must not share outputs. */
export function commandDir(buildDir: string, command: string): string {
  return join(buildDir, "composeproof", command);
}

/** This stays under the root even if the build folder was moved, so that `report` finds it without Gradle. */
export function projectOutputDir(root: string): string {
  return join(root, "build", "composeproof");
}

/** Adds a .gitignore to the root's output folder, since many projects ignore only their modules' build folders. */
export function hideOutputFromGit(root: string): void {
  const file = join(projectOutputDir(root), ".gitignore");
  if (!existsSync(file)) writeAtomically(file, "*\n");
}
