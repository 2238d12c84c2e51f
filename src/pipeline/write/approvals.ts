// Whether a change is approved is read from the goldens and never stored, so that it stays true whoever writes them.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../../lib/hash.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import type { FormerPreview, ReportedPreview } from "../../schema/results/preview.ts";
import { isApprovable } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { pixelsAt, readStoredImage } from "../store/image-files.ts";

/** Whether the golden now has the pixels of the run's new image. */
export function isApproved(root: string, preview: ReportedPreview): boolean {
  const { goldenFile, image } = preview;
  if (!isApprovable(preview) || goldenFile === undefined || image === undefined) return false;
  const golden = readStoredImage(join(root, goldenFile));
  if (golden.state !== "present") return false;
  if (sha256(golden.bytes) === preview.sha256) return true;
  // A move keeps the old file's bytes, and an optimiser writes others.
  if (preview.previous?.samePixels) return golden.pixelHash === preview.previous.goldenPixels;
  const compared = preview.mismatch?.goldenPixels;
  const isReplaced = preview.status !== "changed" || (compared !== undefined && compared !== golden.pixelHash);
  return isReplaced && golden.pixelHash === pixelsAt(image);
}

export function asRecorded(preview: ReportedPreview): ReportedPreview {
  const { mismatch: _mismatch, diff: _diff, previous: _previous, ...rest } = preview;
  return { ...rest, status: "recorded" };
}

export function withApprovals(root: string, run: ReportedRun): ReportedRun {
  const approved = new Set(run.previews.filter((preview) => isApproved(root, preview)));
  // `record --id` writes a renamed preview's golden and leaves the old one.
  const superseded = [...approved].flatMap(({ previous }) => previous ?? []);
  const isThere = ({ goldenFile }: FormerPreview): boolean =>
    goldenFile === undefined || existsSync(join(root, goldenFile));
  // Those of `record` are the ones that it has removed.
  const orphans = run.orphans?.filter((path) => existsSync(path));
  return {
    ...run,
    previews: run.previews.map((preview) => (approved.has(preview) ? asRecorded(preview) : preview)),
    deleted: unlessEmpty([...(run.deleted ?? []), ...superseded].filter(isThere)),
    orphans,
    orphansFail: orphans?.length ? run.orphansFail : undefined,
  };
}
