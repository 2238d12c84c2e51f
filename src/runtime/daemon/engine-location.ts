import { asset } from "../../lib/assets.ts";
import { readIfPresent, writeAtomically } from "../../lib/files.ts";
import { sidecarDir } from "./sidecar-folder.ts";

const FILE = "engine.txt";

/**
 * Tells Renderer.kt, a word on each line, how to run the engine. An IDE's PATH may have neither Node nor us.
 * It names no project, so that in a copy it renders the copy.
 */
export function writeEngineLocation(root: string): void {
  const command = [process.execPath, asset("cli.mjs"), "render"];
  writeAtomically(sidecarDir(root, FILE), `${command.join("\n")}\n`);
}

/** Older versions named the project in this file, and nowhere else. */
export function engineLocationNames(root: string): boolean {
  const words = readIfPresent(sidecarDir(root, FILE))?.toString().split("\n") ?? [];
  return words.includes(`--project=${root}`);
}
