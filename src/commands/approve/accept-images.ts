// Turns a run's new images into goldens. The run may be a download, so nothing that it says is taken on trust.

import { existsSync } from "node:fs";
import { join } from "node:path";
import { staysInside } from "../../lib/containment.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { sha256 } from "../../lib/hash.ts";
import { pixelHash } from "../../lib/image/bitmap.ts";
import { readImageFileOrNothing } from "../../lib/image/image-file.ts";
import { decodePng, pixelHashOfPng } from "../../lib/image/png.ts";
import { writeGolden } from "../../pipeline/store/image-files.ts";
import { updateLastRun } from "../../pipeline/write/last-run.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { matchEditions } from "./editions.ts";
import { refuseReplacedGoldens } from "./guards.ts";

const GOLDEN_FILE = /^(?<moduleDir>(?:[^/]+\/)*?)src\/test\/snapshots\/(?:[^/]+\/)*[^/]+\.png$/;
/** Matches `..`, or a character that Windows reads as a separator, a drive or a stream. */
const UNSAFE_IN_PATH = /(^|\/)\.\.\/|[\\:\0]/;

/** Checks every image before it writes any. Returns the previews whose golden it changed. */
export function acceptImages(root: string, previews: ReportedPreview[], { force = false } = {}): ReportedPreview[] {
  const checked = previews.map((preview) => ({ preview, path: goldenPath(root, preview), bytes: imageOf(preview) }));
  if (!force) refuseReplacedGoldens(root, previews);
  matchEditions(checked, force);
  const written: ReportedPreview[] = [];
  const accepted = new Map<string | undefined, ReportedPreview>();
  try {
    for (const { preview, path, bytes } of checked) {
      const recorded = asRecorded(preview, path);
      if (!readImageFileOrNothing(path)?.equals(bytes)) {
        writeGolden(path, bytes);
        written.push(recorded);
      }
      accepted.set(preview.goldenFile, recorded);
    }
  } finally {
    // This also runs after an error such as a full disk, for the goldens that were already written.
    updateLastRun(root, (old) => (old.status === "failed" ? old : (accepted.get(old.goldenFile) ?? old)));
  }
  return written;
}

function asRecorded(preview: ReportedPreview, golden: string): ReportedPreview {
  const { mismatch: _mismatch, diff: _diff, ...rest } = preview;
  return { ...rest, status: "recorded", image: golden, golden };
}

function goldenPath(root: string, { id, goldenFile }: ReportedPreview): string {
  const refuse = (reason: string): RunError =>
    new RunError(ExitCode.usage, `Nothing was approved: the golden of ${id} ${reason}.`);
  if (goldenFile === undefined) throw refuse("is not named in the run, as after verify --base");
  const moduleDir = GOLDEN_FILE.exec(goldenFile)?.groups?.moduleDir;
  if (moduleDir === undefined || UNSAFE_IN_PATH.test(goldenFile)) {
    throw refuse(`is ${goldenFile}, which is not a PNG under src/test/snapshots in this project`);
  }
  if (!existsSync(join(root, moduleDir))) throw refuse(`belongs in ${moduleDir}, which this project does not have`);
  const path = join(root, goldenFile);
  if (!staysInside(root, path)) throw refuse(`is ${goldenFile}, which a link leads out of this project`);
  return path;
}

function imageOf({ id, image, sha256: recorded }: ReportedPreview): Buffer {
  const refuse = (reason: string): RunError => {
    const hint = "Run composeproof verify again, or download the report again.";
    return new RunError(ExitCode.environment, `Nothing was approved: the new image of ${id} ${reason}.`, hint);
  };
  const bytes = image === undefined ? undefined : readImageFileOrNothing(image);
  if (!bytes) throw refuse("is gone or cannot be read");
  if (sha256(bytes) !== recorded) throw refuse("is not the one that the run made");
  if (!isIntactPng(bytes)) throw refuse("is damaged");
  return bytes;
}

/**
 * Checks that the PNG's stamp matches its pixels. `verify` trusts the stamp, so a wrong one would give a false pass.
 */
function isIntactPng(bytes: Buffer): boolean {
  try {
    return pixelHash(decodePng(bytes)) === pixelHashOfPng(bytes);
  } catch {
    return false;
  }
}
