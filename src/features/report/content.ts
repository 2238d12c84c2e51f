import { type Bitmap, sliceFrames } from "../../lib/image/bitmap.ts";
import { decodePng } from "../../lib/image/png.ts";
import { changedRegions } from "../../lib/image/regions.ts";
import type { Entry, PageData, Picture } from "../../schema/page-data.ts";
import { STATUSES } from "../../schema/results/preview.ts";
import { needsAttention } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { type Bundle, bundleOf } from "./bundle.ts";
import type { ImageSet } from "./image-set.ts";

/** About 200 phone screens. Decoding every image of a run in which all changed would take minutes. */
const MAX_OUTLINED_PIXELS = 500_000_000;

export type HistoryScope = "all" | "failures";

/** All that a report holds, whether it is then written or served. */
export interface Content extends Bundle {
  data: PageData;
}

export async function gatherContent(run: ReportedRun, root: string, history: HistoryScope): Promise<Content> {
  const { run: portable, images } = bundleOf(run, root);
  const entries = portable.previews.map((preview, index): Entry => {
    const { image, golden, diff, annotated } = run.previews[index] ?? {};
    // A golden that was written since the run is not what the run found missing or unreadable.
    const compared = preview.status === "changed" || preview.tolerated ? golden : undefined;
    const pictures = { image: images.addFile(image), golden: images.addFile(compared), diff: images.addFile(diff) };
    return { ...preview, ...pictures, annotated: images.addFile(annotated) };
  });
  const worstFirst = entries.toSorted((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status));
  addRegions(worstFirst, images);
  await addHistory(history === "all" ? worstFirst : worstFirst.filter(needsAttention), root, images);

  const { error, notes, orphans, orphansFail, shard } = portable;
  return { data: { entries, error, notes, orphans, orphansFail, shard }, images, run: portable };
}

function addRegions(entries: Entry[], images: ImageSet): void {
  let pixels = 0;
  for (const entry of entries) {
    const { golden, image, frames = 1 } = entry;
    if (!golden || !image || golden.name === image.name) continue;
    pixels += image.width * image.height * frames;
    if (pixels > MAX_OUTLINED_PIXELS) return;
    const before = framesOf(golden, images);
    const after = framesOf(image, images);
    if (before && after) entry.regions = changedRegions(before, after);
  }
}

function framesOf(picture: Picture, images: ImageSet): Bitmap[] | undefined {
  const bytes = images.read(picture.name);
  if (!bytes) return undefined;
  try {
    const strip = decodePng(bytes);
    return sliceFrames(strip, strip.height / picture.height);
  } catch {
    // The verdict stands without outlines.
    return undefined;
  }
}

async function addHistory(entries: Entry[], root: string, images: ImageSet): Promise<void> {
  const files = entries.flatMap(({ goldenFile }) => goldenFile ?? []);
  if (files.length === 0) return;
  const { goldenHistory } = await import("./history.ts");
  const history = await goldenHistory(root, files, images);
  for (const entry of entries) entry.history = history.get(entry.goldenFile ?? "");
}
