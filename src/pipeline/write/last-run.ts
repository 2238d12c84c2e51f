// A command-line run is saved as one file. Under Gradle, modules may run in parallel, so each has its own file.

import { existsSync, readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { readJsonOrNothing, unlessUnreadable, writeAtomically } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { hideOutputFromGit, projectOutputDir } from "../../lib/output-folders.ts";
import { compareText } from "../../lib/text.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { hasErrorOrMismatch, keyOf } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { isApproved, withApprovals } from "./approvals.ts";

/** Saves a run. With `module`, the other modules' runs are kept. Without it, this run replaces them all. */
export function saveLastRun(root: string, result: ReportedRun, module?: string): void {
  hideOutputFromGit(root);
  if (module === undefined) rmSync(moduleRunsDir(root), { recursive: true, force: true });
  else rmSync(wholeRunFile(root), { force: true });
  writeAtomically(module === undefined ? wholeRunFile(root) : moduleRunFile(root, module), JSON.stringify(result));
}

/** Amends the last run if these previews are a part of it, and else saves them as a run of their own. */
export function savePartOfLastRun(root: string, result: ReportedRun, module?: string): void {
  if (hasVerdictsBeyond(root, result.previews)) amendLastRun(root, result.previews);
  else saveLastRun(root, result, module);
}

export function forgetLastRun(root: string): void {
  rmSync(wholeRunFile(root), { force: true });
  rmSync(moduleRunsDir(root), { recursive: true, force: true });
}

/** The last run, less what has been approved or removed since. */
export function loadLastRun(root: string): ReportedRun | undefined {
  const runs = runFiles(root).filter(existsSync).map(requireRun);
  const run = runs.length > 1 ? joinRuns(runs) : runs[0];
  return run && withApprovals(root, run);
}

/**
 * Puts results in the place of those with the same golden, so that `approve` cannot overwrite it with an older image. One
 * that proposed the same pixels stays, since it shows as approved anyway, and comes back if git undoes that.
 */
export function amendLastRun(root: string, results: ReportedPreview[]): void {
  const newer = new Map(results.map((preview) => [keyOf(preview), preview]));
  const amended = (old: ReportedPreview): ReportedPreview => {
    const result = newer.get(keyOf(old));
    // A failed preview names no golden.
    const isOfSameGolden = result && (old.error || result.error || old.goldenFile === result.goldenFile);
    return isOfSameGolden && !isApproved(root, old) ? result : old;
  };
  for (const file of runFiles(root)) {
    const run = readRun(file);
    const previews = run?.previews.map(amended) ?? [];
    if (previews.some((preview, index) => preview !== run?.previews[index])) {
      writeAtomically(file, JSON.stringify({ ...run, previews }));
    }
  }
}

/** Whether the last run has a verdict on each of these previews, and on others. */
function hasVerdictsBeyond(root: string, previews: ReportedPreview[]): boolean {
  const stored = runFiles(root).flatMap((file) => readRun(file)?.previews ?? []);
  const judged = new Set(stored.filter((it) => it.goldenFile !== undefined || it.error).map(keyOf));
  const hasOthers = stored.some(hasErrorOrMismatch) && judged.size > previews.length;
  return hasOthers && previews.every((preview) => judged.has(keyOf(preview)));
}

function joinRuns(runs: ReportedRun[]): ReportedRun {
  const errors = runs.flatMap(({ error }) => error ?? []);
  const messages = new Set(errors.map(({ message }) => message));
  return {
    schema: 1,
    previews: runs.flatMap(({ previews }) => previews).sort((a, b) => compareText(a.module, b.module)),
    orphans: runs.flatMap(({ orphans }) => orphans ?? []),
    deleted: unlessEmpty(runs.flatMap(({ deleted }) => deleted ?? [])),
    orphansFail: runs.some(({ orphansFail }) => orphansFail) || undefined,
    chosenBy: runs.find(({ chosenBy }) => chosenBy)?.chosenBy,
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
