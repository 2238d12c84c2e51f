// An approval is for one image replacing one golden. These guards refuse it if either is not the one that was reviewed.

import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { differenceBetween, identifyProject } from "../../features/ci/project-identity.ts";
import { isBelow } from "../../lib/containment.ts";
import { decodeText } from "../../lib/decode.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessUnreadable } from "../../lib/files.ts";
import { abridged } from "../../lib/lists.ts";
import { pixelsAt, readStoredImage } from "../../pipeline/store/image-files.ts";
import type { FormerPreview, ReportedPreview } from "../../schema/results/preview.ts";
import { isApprovable } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";

const SHOWN_IDS = 10;
const GENERATED_SOURCE = /(^|\/)(build|generated)\//;

export async function refuseOtherProject(root: string, run: ReportedRun): Promise<void> {
  const difference = differenceBetween(run.project ?? {}, await identifyProject(root)) ?? absentPreview(root, run);
  if (difference === undefined) return;
  const hint = "Run this in the project and on the branch that the report is of, or pass --force.";
  throw new RunError(ExitCode.usage, `Nothing was approved: the report is of another project: ${difference}.`, hint);
}

/** Refuses if a golden was recorded, approved or pulled since the run, because nobody has compared with the new one. */
export function refuseReplacedGoldens(root: string, previews: ReportedPreview[], formers: FormerPreview[]): void {
  const isReplaced = ({ goldenFile = "", goldenPixels }: FormerPreview): boolean =>
    existsSync(join(root, goldenFile)) && pixelsAt(join(root, goldenFile)) !== goldenPixels;
  const replaced = [...previews.filter((preview) => hasOtherGolden(root, preview)), ...formers.filter(isReplaced)];
  const ids = replaced.map(({ id }) => id);
  if (ids.length === 0) return;
  const message = `Nothing was approved: these goldens are no longer those that the run compared with: ${abridged(ids, SHOWN_IDS)}`;
  const hint = "Verify again and approve that run. composeproof approve --force replaces them unseen.";
  throw new RunError(ExitCode.environment, message, hint);
}

/** Fills in `goldenPixels` for an older report that lacks the field, from the report's own copy of the golden. */
export function withGoldenPixels(preview: ReportedPreview): ReportedPreview {
  const { status, mismatch, golden } = preview;
  if (status !== "changed" || !mismatch || mismatch.goldenPixels || golden === undefined) return preview;
  return { ...preview, mismatch: { ...mismatch, goldenPixels: pixelsAt(golden) } };
}

/** Finds a new preview whose source is not in this project. With no golden, only that shows a report to be foreign. */
function absentPreview(root: string, { project, previews }: ReportedRun): string | undefined {
  // Version 0.1.0 names no project, and let a new preview be approved before its source was pulled. For such a report
  // it is enough that one of its previews is here.
  if (project === undefined && previews.some((preview) => sourceStateOf(root, preview) === "present")) return undefined;
  const withoutGolden = previews.filter((preview) => isApprovable(preview) && preview.status !== "changed");
  const absent = withoutGolden.find((preview) => sourceStateOf(root, preview) === "absent");
  return absent && `this one has no ${absent.function} in ${absent.file}`;
}

function sourceStateOf(root: string, { file, function: name }: ReportedPreview): "present" | "absent" | "unknown" {
  if (file === undefined || GENERATED_SOURCE.test(file) || !isBelow(root, join(root, file))) return "unknown";
  return unlessUnreadable(() => decodeText(readFileSync(join(root, file))))?.includes(name) ? "present" : "absent";
}

function hasOtherGolden(root: string, { status, mismatch, goldenFile, image }: ReportedPreview): boolean {
  if (goldenFile === undefined || image === undefined) return false;
  const present = readStoredImage(join(root, goldenFile));
  const pixels = present.state === "present" ? present.pixelHash : undefined;
  // It has been approved already.
  if (pixels !== undefined && pixels === pixelsAt(image)) return false;
  if (mismatch?.goldenPixels !== undefined) return pixels !== mismatch.goldenPixels;
  return status !== "changed" && present.state !== status;
}
