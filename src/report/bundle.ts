// A report folder holds its run as data, so that `merge` and `approve --from` can read it on another machine.
import { join, resolve } from "node:path";
import { ExitCode, messageOf, RunError } from "../shared/errors.ts";
import { readIfPresent, writeAtomically } from "../shared/files.ts";
import type { RunResult } from "../shared/results.ts";
import { bundleSchema } from "./bundle-schema.ts";
import { isBelow, staysInside } from "./containment.ts";
import { ImageSet } from "./image-set.ts";
import { BUNDLE_FILE, mapImages, portableRun } from "./portable.ts";

export { BUNDLE_FILE };

/** Copies the run's images into `folder`, and returns and stores the run with no absolute path in it. */
export function writeBundle(run: RunResult, folder: string, root: string): RunResult {
  const images = new ImageSet();
  const portable = portableRun(run, root, images);
  images.copyTo(folder);
  writeAtomically(join(folder, BUNDLE_FILE), JSON.stringify(portable));
  return portable;
}

/** The stored run, its images as absolute paths into `folder` and its orphans under `root`. It may be a download. */
export function readBundle(folder: string, root: string): RunResult {
  const { report: _report, output: _output, ...run } = parseBundle(folder);
  const locate = (name: string): string => {
    const path = resolve(folder, name);
    if (!staysInside(folder, path)) throw unusable(folder, `${name} is a link to a file outside the report.`);
    return path;
  };
  return {
    ...run,
    previews: run.previews.map((preview) => mapImages(preview, locate)),
    orphans: run.orphans?.map((path) => resolve(root, path)).filter((path) => isBelow(root, path)),
  };
}

function parseBundle(folder: string): RunResult {
  const path = join(folder, BUNDLE_FILE);
  const bytes = readIfPresent(path);
  if (!bytes) throw unusable(folder, `it has no ${BUNDLE_FILE}.`);
  if (!staysInside(folder, path)) throw unusable(folder, `${BUNDLE_FILE} is a link to a file outside the report.`);
  let json: unknown;
  try {
    json = JSON.parse(bytes.toString());
  } catch (error) {
    throw unusable(folder, `${BUNDLE_FILE} is not JSON (${messageOf(error)}).`);
  }
  const parsed = bundleSchema.safeParse(json);
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  throw unusable(folder, `${BUNDLE_FILE} is wrong at ${issue?.path.join(".") || "its top"} (${issue?.message}).`);
}

function unusable(folder: string, reason: string): RunError {
  const hint = "Download and unpack the whole report folder again.";
  return new RunError(ExitCode.usage, `The report in ${folder} cannot be used: ${reason}`, hint);
}
