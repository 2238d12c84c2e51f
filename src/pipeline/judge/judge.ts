// What `verify` and `record` share: where a preview's golden is, and how a render compares with it.
import { join, relative } from "node:path";
import type { Bitmap } from "../../lib/image/bitmap.ts";
import { portableRelative } from "../../lib/paths.ts";
import type { PreviewResult } from "../../schema/results/results.ts";
import type { Tolerance } from "../../schema/settings/settings.ts";
import type { Batch } from "../batches.ts";
import type { Project } from "../model/project.ts";
import type { Comparison } from "../render/render.ts";
import { goldenDir } from "../store/locations.ts";
import { decodeStored } from "../store/stored-image.ts";
import { compareBitmaps, type Difference } from "./compare.ts";

export type Finding =
  | { status: "matched"; tolerated?: PreviewResult["tolerated"] }
  | { status: "missing" | "unreadable"; message: string }
  | { status: "changed"; difference: Difference; golden: Bitmap };

/** The folder whose images the batch is compared with. */
export function comparedDir({ root, goldenRoot }: Project, { module, target, settings }: Batch): string {
  const own = goldenDir(module, target, settings);
  return goldenRoot === undefined ? own : join(goldenRoot, relative(root, own));
}

/** The image that was compared, and the place in the real project where an accepted one goes. */
export function goldenFields(
  { root }: Project,
  { module, target, settings }: Batch,
  { preview, storedPath }: Comparison,
): Pick<PreviewResult, "golden" | "goldenFile"> {
  const own = join(goldenDir(module, target, settings), preview.fileName);
  return { golden: storedPath, goldenFile: portableRelative(root, own) };
}

export function compareWithGolden({ preview, stored, fresh }: Comparison, tolerance: Tolerance): Finding {
  if (stored.state === "missing") return { status: "missing", message: "There is no golden." };
  if (stored.state === "unreadable") return { status: "unreadable", message: stored.reason };
  if (!fresh) return { status: "matched" };

  const golden = decodeStored(stored.bytes);
  if ("reason" in golden) return { status: "unreadable", message: golden.reason };
  const frameCount = preview.capture?.request.animation?.frameCount;
  const difference = compareBitmaps(golden, { ...fresh, frameCount }, tolerance);
  const { verdict, message, changedPixels } = difference;
  if (verdict === "changed") return { status: "changed", difference, golden };
  return { status: "matched", tolerated: verdict === "tolerated" ? { message, changedPixels } : undefined };
}
