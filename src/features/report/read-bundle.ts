// This is separate from the writer, since only `merge` and `approve --from` need zod, which is slow to load.

import { join, resolve } from "node:path";
import { isBelow, staysInside } from "../../lib/containment.ts";
import { ExitCode, messageOf, RunError } from "../../lib/errors.ts";
import { readIfPresent } from "../../lib/files.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { BUNDLE_FILE } from "./bundle.ts";
import { bundleSchema, explainImageName, laterSchema } from "./bundle-schema.ts";
import { mapGolden, mapImages } from "./rewrite.ts";

/**
 * Reads a stored run, with its images as absolute paths in `folder` and its orphans under `root`. The folder may be a
 * download, so paths that lead outside are rejected.
 */
export function readBundle(folder: string, root: string): ReportedRun {
  const { report: _report, output: _output, ...run }: ReportedRun & { output?: string } = parseBundle(folder);
  const locate = (name: string): string => {
    const path = resolve(folder, name);
    if (!staysInside(folder, path)) throw unusable(folder, `${name} is a link to a file outside the report.`);
    return path;
  };
  const underRoot = (paths: string[]): string[] =>
    paths.map((path) => resolve(root, path)).filter((path) => isBelow(root, path));
  return {
    ...run,
    previews: run.previews.map((preview) => mapImages(preview, locate)),
    deleted: run.deleted?.map((former) => mapGolden(former, locate)),
    orphans: run.orphans && underRoot(run.orphans),
    unchecked: run.unchecked && underRoot(run.unchecked),
  };
}

function parseBundle(folder: string): ReportedRun {
  const json = readJson(folder);
  const parsed = bundleSchema.safeParse(json, { error: explainImageName });
  // Not the parsed copy, which has its fields in another order than `verify` printed them.
  if (parsed.success) return json as ReportedRun;
  if (laterSchema.safeParse(json).success) {
    throw unusable(folder, "a newer version of ComposeProof wrote it.", "Update ComposeProof.");
  }
  const [issue] = parsed.error.issues;
  throw unusable(folder, `${BUNDLE_FILE} is wrong at ${issue?.path.join(".") || "its top"} (${issue?.message}).`);
}

function readJson(folder: string): unknown {
  const path = join(folder, BUNDLE_FILE);
  const bytes = readIfPresent(path);
  if (!bytes) throw unusable(folder, `it has no ${BUNDLE_FILE}.`);
  if (!staysInside(folder, path)) throw unusable(folder, `${BUNDLE_FILE} is a link to a file outside the report.`);
  try {
    return JSON.parse(bytes.toString());
  } catch (error) {
    throw unusable(folder, `${BUNDLE_FILE} is not JSON (${messageOf(error)}).`);
  }
}

function unusable(
  folder: string,
  reason: string,
  hint = "Download and unpack the whole report folder again, and use the version of ComposeProof that wrote it.",
): RunError {
  return new RunError(ExitCode.usage, `The report in ${folder} cannot be used: ${reason}`, hint);
}
