// The files that a command makes for a preview, which the next run of that command replaces.

import { rmSync } from "node:fs";
import { join } from "node:path";
import { commandDir } from "../../lib/output-folders.ts";
import type { Batch } from "../batches.ts";
import type { Project } from "../model/project.ts";
import type { Shot } from "../plan/shot.ts";

export type OutputPaths = Record<"image" | "diff" | "annotated", string>;

export function outputPaths(batch: Batch, command: string, { fileName }: Shot): OutputPaths {
  const folder = outputDir(batch, command);
  const inFolder = (name: string): string => join(folder, name, fileName);
  return { image: inFolder("new"), diff: inFolder("diff"), annotated: inFolder("annotated") };
}

/** Removes an earlier run's files, so that they cannot be mistaken for this run's. */
export function removeEarlierOutput({ selection }: Project, batch: Batch, command: string): void {
  const stale = selection.isComplete
    ? [outputDir(batch, command)]
    : batch.selected.flatMap((preview) => Object.values(outputPaths(batch, command, preview)));
  for (const path of stale) rmSync(path, { recursive: true, force: true });
}

export function outputDir({ module, target }: Batch, command: string): string {
  return join(commandDir(module.buildDir, command), target.folder);
}
