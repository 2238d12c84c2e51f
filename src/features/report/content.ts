import { type Bitmap, sliceFrames } from "../../lib/image/bitmap.ts";
import { decodePng } from "../../lib/image/png.ts";
import { changedRegions } from "../../lib/image/regions.ts";
import { splitPath } from "../../pipeline/plan/ids.ts";
import type { Entry, PageContent, Picture } from "../../schema/page-data.ts";
import type { FormerPreview, ReportedPreview } from "../../schema/results/preview.ts";
import { needsAttention } from "../../schema/results/previews.ts";
import { unexplainedOrphans } from "../../schema/results/renames.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { type Bundle, bundleOf } from "./bundle.ts";
import { ImageSet, nameOfHash } from "./image-set.ts";
import { knownRegions } from "./known-regions.ts";

/** About 200 phone screens. Decoding every image of a run in which all changed would take minutes. */
const MAX_OUTLINED_PIXELS = 500_000_000;

export type HistoryScope = "all" | "failures";

/** All that a report holds, whether it is then written or served. */
export interface Content extends Bundle {
  data: PageContent;
}

export async function gatherContent(
  run: ReportedRun,
  root: string,
  history: HistoryScope,
  images = new ImageSet(),
): Promise<Content> {
  const portable = bundleOf(run, root, images).run;
  const ofPreviews = portable.previews.map((preview, index) =>
    entryOf(preview, run.previews[index] ?? preview, images),
  );
  const ofDeleted = (run.deleted ?? []).map((former) => deletedEntry(former, images));
  const failures = ofPreviews.filter(needsAttention);
  const others = ofPreviews.filter((entry) => !needsAttention(entry));
  addRegions([...failures, ...others], images);
  await addHistory([...failures, ...ofDeleted, ...(history === "all" ? others : [])], root, images);

  const { error, notes, orphansFail, shard } = portable;
  const orphans = unexplainedOrphans(portable);
  return {
    data: { entries: [...ofPreviews, ...ofDeleted], error, notes, orphans, orphansFail, shard },
    images,
    run: portable,
  };
}

/** `files` is the same preview with the paths of this machine. */
function entryOf(preview: ReportedPreview, files: ReportedPreview, images: ImageSet): Entry {
  const image = images.addFile(files.image);
  // A golden that was written since the run is not what the run found missing or unreadable.
  const compared = preview.status === "changed" || preview.tolerated ? files.golden : files.previous?.golden;
  const pictures = {
    golden: images.addFile(compared),
    diff: images.addFile(files.diff),
    annotated: images.addFile(files.annotated),
  };
  const showsGolden = files.image !== undefined && files.image === files.golden && preview.sha256 !== undefined;
  const isOutdated = showsGolden && image?.name !== nameOfHash(preview.sha256 ?? "");
  return isOutdated
    ? { ...preview, ...pictures, image: undefined, status: "outdated" }
    : { ...preview, ...pictures, image };
}

function deletedEntry({ golden, goldenPixels, params = {}, ...former }: FormerPreview, images: ImageSet): Entry {
  const { name } = splitPath(former.id.replace(/(--|@).*/s, ""));
  return { ...former, function: name, params, status: "deleted", image: images.addFile(golden), sha256: goldenPixels };
}

function addRegions(entries: Entry[], images: ImageSet): void {
  let pixels = 0;
  for (const entry of entries) {
    const { golden, image, frames = 1 } = entry;
    if (!golden || !image || golden.name === image.name) continue;
    entry.regions = knownRegions(golden.name, image.name);
    if (entry.regions) continue;
    pixels += image.width * image.height * frames;
    if (pixels > MAX_OUTLINED_PIXELS) continue;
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
  // A rename that is not approved yet has its past under the old name.
  const fileOf = ({ previous, goldenFile }: Entry): string | undefined => previous?.goldenFile ?? goldenFile;
  const files = entries.flatMap((entry) => fileOf(entry) ?? []);
  if (files.length === 0) return;
  const { goldenHistory } = await import("./history.ts");
  const history = await goldenHistory(root, files, images);
  for (const entry of entries) entry.history = history.get(fileOf(entry) ?? "");
}
