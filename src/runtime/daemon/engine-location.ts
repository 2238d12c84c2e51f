import { asset } from "../../lib/assets.ts";
import { readIfPresent, writeAtomically } from "../../lib/files.ts";
import { sidecarDir } from "./sidecar-folder.ts";

const FILE = "engine.txt";

/**
 * Writes the command by which Renderer.kt runs the engine, one argument on each line, because an IDE's PATH may have
 * neither Node nor ComposeProof. The command names no project, so that it still works in a copy of the project.
 */
export function writeEngineLocation(root: string): void {
  const command = [process.execPath, asset("cli.mjs"), "render"];
  writeAtomically(sidecarDir(root, FILE), `${command.join("\n")}\n`);
}

/** Whether the file names this project. Version 0.1.0 recorded a sidecar's project only here. */
export function engineLocationNames(root: string): boolean {
  const words = readIfPresent(sidecarDir(root, FILE))?.toString().split("\n") ?? [];
  return words.includes(`--project=${root}`);
}
