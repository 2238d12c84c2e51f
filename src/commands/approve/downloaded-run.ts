import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { BUNDLE_FILE } from "../../features/report/bundle.ts";
import { readBundle } from "../../features/report/read-bundle.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { withGoldenPixels } from "./guards.ts";

/** The report that is in `from`, or in its folder `report`. */
export function findReport(from: string): string | undefined {
  return [resolve(from), resolve(from, "report")].find((path) => existsSync(join(path, BUNDLE_FILE)));
}

export function downloadedRun(from: string, root: string): ReportedRun {
  const folder = findReport(from);
  if (folder !== undefined) {
    const run = readBundle(folder, root);
    return { ...run, previews: run.previews.map(withGoldenPixels) };
  }
  const hint = `Name the unpacked folder that holds ${BUNDLE_FILE}. A --single-file report has none.`;
  throw new RunError(ExitCode.usage, `There is no report in ${resolve(from)}.`, hint);
}
