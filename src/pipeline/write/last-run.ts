// A command-line run is saved as one file. Under Gradle, modules may run in parallel, so each has its own file.

import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { readJsonOrNothing, unlessUnreadable, writeAtomically } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { hideOutputFromGit, projectOutputDir } from "../../lib/output-folders.ts";
import { compareText } from "../../lib/text.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import type { ReportedRun } from "../../schema/results/results.ts";

/** Saves a run. With `module`, the other modules' runs are kept. Without it, this run replaces them all. */
export function saveLastRun(root: string, result: ReportedRun, module?: string): void {
  hideOutputFromGit(root);
  if (module === undefined) rmSync(moduleRunsDir(root), { recursive: true, force: true });
  else rmSync(wholeRunFile(root), { force: true });
  writeAtomically(module === undefined ? wholeRunFile(root) : moduleRunFile(root, module), JSON.stringify(result));
}

export function forgetLastRun(root: string): void {
  rmSync(wholeRunFile(root), { force: true });
  rmSync(moduleRunsDir(root), { recursive: true, force: true });
}

export function loadLastRun(root: string): ReportedRun | undefined {
  const runs = runFiles(root).filter(existsSync).map(requireRun);
  return runs.length > 1 ? joinRuns(runs) : runs[0];
}

/** Rewrites only the files in which `update` returns another object for some preview. It skips a damaged one. */
export function updateLastRun(root: string, update: (preview: ReportedPreview) => ReportedPreview): void {
  for (const file of runFiles(root)) {
    const run = readRun(file);
    const previews = run?.previews.map(update) ?? [];
    if (previews.some((preview, index) => preview !== run?.previews[index])) {
      writeAtomically(file, JSON.stringify({ ...run, previews }));
    }
  }
}

function joinRuns(runs: ReportedRun[]): ReportedRun {
  const errors = runs.flatMap(({ error }) => error ?? []);
  const messages = new Set(errors.map(({ message }) => message));
  return {
    schema: 1,
    previews: runs.flatMap(({ previews }) => previews).sort((a, b) => compareText(a.module, b.module)),
    orphans: runs.flatMap(({ orphans }) => orphans ?? []),
    orphansFail: runs.some(({ orphansFail }) => orphansFail) || undefined,
    project: runs.find(({ project }) => project)?.project,
    notes: [...new Set(runs.flatMap(({ notes }) => notes ?? []))],
    error: errors[0] && { ...errors[0], message: [...messages].join("\n") },
  };
}

function requireRun(file: string): ReportedRun {
  const run = readRun(file);
  if (run) return run;
  const message = `The last run in ${file} is damaged, or another version of ComposeProof wrote it.`;
  throw new RunError(ExitCode.environment, message, "Run composeproof verify again.");
}

function readRun(file: string): ReportedRun | undefined {
  const run = readJsonOrNothing<ReportedRun>(file);
  const isRun = run?.schema === 1 && Array.isArray(run.previews);
  return isRun && run.previews.every((preview) => typeof preview?.id === "string") ? run : undefined;
}

function runFiles(root: string): string[] {
  const folder = moduleRunsDir(root);
  const names = (unlessUnreadable(() => readdirSync(folder)) ?? []).filter((name) => name.endsWith(".json"));
  return [wholeRunFile(root), ...names.sort().map((name) => join(folder, name))];
}

function wholeRunFile(root: string): string {
  return join(projectOutputDir(root), "last-run.json");
}

function moduleRunsDir(root: string): string {
  return join(projectOutputDir(root), "last-runs");
}

/** The name is hashed, since a Gradle path is not a valid file name. */
function moduleRunFile(root: string, module: string): string {
  return join(moduleRunsDir(root), `${sha256(module).slice(0, 16)}.json`);
}
