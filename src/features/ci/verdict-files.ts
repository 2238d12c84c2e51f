// The files in which CI reads a verdict. They go before a run starts, so that one which ends early leaves no old pass.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { BUNDLE_FILE } from "../report/bundle.ts";

export const VERDICT_FILES = { junit: "junit.xml", json: "results.json", summary: "summary.md" };

export function reportDir(folder: string): string {
  return join(folder, "report");
}

/** Leaves the report, which may be a shard's that `merge` has yet to read. */
export function clearVerdict(folder: string): void {
  for (const name of Object.values(VERDICT_FILES)) rmSync(join(folder, name), { force: true });
}

export function clearOutputs(folder: string): void {
  clearVerdict(folder);
  // Not the whole folder: under --output it may hold the user's files too.
  for (const name of [BUNDLE_FILE, "index.html"]) rmSync(join(reportDir(folder), name), { force: true });
}
