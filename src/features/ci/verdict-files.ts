// The files from which CI reads a verdict. They are deleted before a run, so that an aborted run leaves no old pass.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { BUNDLE_FILE } from "../report/bundle.ts";

export const VERDICT_FILES = { junit: "junit.xml", json: "results.json", summary: "summary.md" };

export function reportDir(folder: string): string {
  return join(folder, "report");
}

/** Keeps the report, which may be a shard's that `merge` has not read yet. */
export function clearVerdict(folder: string): void {
  for (const name of Object.values(VERDICT_FILES)) rmSync(join(folder, name), { force: true });
}

export function clearOutputs(folder: string): void {
  clearVerdict(folder);
  // The folder itself is kept, since under --output it may also hold the user's files.
  for (const name of [BUNDLE_FILE, "index.html"]) rmSync(join(reportDir(folder), name), { force: true });
}
