// Turns a run's new images into goldens. The run may be a download, so nothing that it says is taken on trust.

import { ExitCode, RunError } from "../../lib/errors.ts";
import { sha256 } from "../../lib/hash.ts";
import { pixelHash } from "../../lib/image/bitmap.ts";
import { readImageFileOrNothing } from "../../lib/image/image-file.ts";
import { decodePng, pixelHashOfPng } from "../../lib/image/png.ts";
import { removeGolden } from "../../pipeline/store/golden-files.ts";
import { pixelsAt, writeGolden } from "../../pipeline/store/image-files.ts";
import { asRecorded } from "../../pipeline/write/approvals.ts";
import { amendLastRun } from "../../pipeline/write/last-run.ts";
import type { FormerPreview, ReportedPreview } from "../../schema/results/preview.ts";
import { matchEditions } from "./editions.ts";
import { refuseReplacedGoldens } from "./guards.ts";
import { checkedGoldenPath, checkedMarkerFolder } from "./places.ts";

/** What to approve. */
export interface Chosen {
  previews: ReportedPreview[];
  /** The deleted previews whose goldens are to go. */
  deleted: FormerPreview[];
}

export interface Accepted {
  /** The previews whose golden has changed. */
  previews: ReportedPreview[];
  /** The goldens that are gone: those that were moved, and those of deleted previews. */
  removed: string[];
}

/** Checks every image and every path before it changes any file. */
export function acceptImages(root: string, { previews, deleted }: Chosen, { force = false } = {}): Accepted {
  const checked = previews.map((preview) => {
    const path = checkedGoldenPath(root, preview);
    return { preview, path, folder: checkedMarkerFolder(root, preview, path), bytes: goldenBytes(root, preview) };
  });
  const formers = [...previews.flatMap(({ previous }) => previous ?? []), ...deleted];
  const kept = new Set(checked.map(({ path }) => path));
  const obsolete = formers.map((former) => checkedGoldenPath(root, former)).filter((path) => !kept.has(path));
  if (!force) refuseReplacedGoldens(root, previews, formers);
  matchEditions(checked, force);

  const written: ReportedPreview[] = [];
  const accepted: ReportedPreview[] = [];
  try {
    for (const { preview, path, bytes } of checked) {
      const recorded = { ...asRecorded(preview), image: path, golden: path, sha256: sha256(bytes) };
      // After a move, the golden has the new image's pixels in other bytes.
      if (pixelsAt(path) !== pixelHashOfPng(bytes)) {
        writeGolden(path, bytes);
        written.push(recorded);
      }
      accepted.push(recorded);
    }
  } finally {
    // This also runs after an error such as a full disk, for the goldens that were already written.
    amendLastRun(root, accepted);
  }
  // Last, so that no failure loses a golden before its successor is there.
  const removed = obsolete.filter((path) => pixelsAt(path) !== undefined);
  for (const path of removed) removeGolden(path);
  return { previews: written, removed };
}

/** A rename with the same pixels keeps the old file's bytes, so that git sees a move and stores nothing new. */
function goldenBytes(root: string, preview: ReportedPreview): Buffer {
  const image = imageOf(preview);
  const old = preview.previous && checkedGoldenPath(root, preview.previous);
  return (old && pixelsAt(old) === pixelHashOfPng(image) && readImageFileOrNothing(old)) || image;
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
