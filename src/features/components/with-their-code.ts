// Adds the lines of code behind differences and findings. Reading components slows a render down, so it is done in a
// second one, only where there is something to explain. No verdict depends on it.

import type { Bitmap } from "../../lib/image/bitmap.ts";
import type { Batch } from "../../pipeline/batches.ts";
import type { StoredImage } from "../../pipeline/judge/stored-image.ts";
import { decodeStored } from "../../pipeline/judge/stored-image.ts";
import type { Project } from "../../pipeline/model/project.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { screenOf } from "../../pipeline/plan/shot-details.ts";
import type { Image } from "../../pipeline/render/image.ts";
import { render } from "../../pipeline/render/render.ts";
import { readStoredImage } from "../../pipeline/store/image-files.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { Cause } from "../../schema/results/causes.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import { causesOf } from "./differences/causes.ts";
import { ImagePair } from "./differences/image-pair.ts";
import type { BeforeAndAfter, KeptPixels } from "./differences/kept-pixels.ts";
import { Part } from "./differences/parts.ts";
import { withPlacedFindings } from "./placed-findings.ts";
import { type SourceIndex, sourceIndexOf } from "./source-index.ts";
import { type OwnCall, ownCalls } from "./tree.ts";

/** For each target. Nobody reads more, and a new theme can change thousands. */
const MAX_EXPLAINED_CHANGES = 50;

/** `previews` has a result for each of the batch's selected shots. */
export async function withTheirCode(
  project: Project,
  batch: Batch,
  previews: PreviewResult[],
  kept: KeptPixels,
  context: RunContext,
): Promise<PreviewResult[]> {
  const changed = new Set(previews.filter(isComparable).slice(0, MAX_EXPLAINED_CHANGES));
  const results = new Map(batch.selected.map((shot, position) => [shot, previews[position]]));
  const isWanted = (shot: Shot): boolean => {
    const preview = results.get(shot);
    const isLong = shot.annotation.capture?.request.scroll?.to === "long";
    return preview !== undefined && !isLong && (changed.has(preview) || Boolean(preview.findings?.length));
  };
  const selected = batch.selected.filter(isWanted);
  if (selected.length === 0) return previews;

  const sources = sourceIndexOf(project, batch);
  const explained = new Map<PreviewResult, PreviewResult>();
  const imageOf = (shot: Shot): string => results.get(shot)?.image ?? "";
  for await (const attempt of render({ ...batch, selected }, imageOf, context, "components")) {
    // The components of an unstable preview are not those of the image that was judged.
    if (!attempt.ok || attempt.image.fresh) continue;
    const { image } = attempt;
    const preview = results.get(image.shot);
    const calls = ownCalls(image.inspection?.calls ?? [], sources);
    if (!preview || calls.length === 0) continue;
    const pixels = changed.has(preview) ? (kept.take(image.shot) ?? decodeBoth(preview, image)) : undefined;
    const causes = pixels && causesIn(preview, pixels, screenOf(image.shot).dpi, calls, sources);
    explained.set(preview, withCauses(withPlacedFindings(preview, calls), causes));
  }
  return previews.map((preview) => explained.get(preview) ?? preview);
}

/** An animation's components are those of one frame, which need not be the one that changed. */
function isComparable({ status, frames }: PreviewResult): boolean {
  return status === "changed" && frames === undefined;
}

function withCauses(preview: PreviewResult, causes: Cause[] | undefined): PreviewResult {
  return preview.status === "changed" ? { ...preview, mismatch: { ...preview.mismatch, causes } } : preview;
}

function causesIn(
  preview: PreviewResult,
  { before, after }: BeforeAndAfter,
  dpi: number,
  calls: OwnCall[],
  sources: SourceIndex,
): Cause[] | undefined {
  const { function: name, file = calls[0]?.file, line = calls[0]?.line } = preview;
  if (file === undefined || line === undefined) return undefined;
  const images = new ImagePair(before, after);
  const root = new Part({ name, file, line, bounds: images.bounds, window: 0, children: calls }, sources);
  return causesOf(root, images, dpi);
}

function decodeBoth(preview: PreviewResult, image: Image): BeforeAndAfter | undefined {
  if (preview.status !== "changed") return undefined;
  const [before, after] = [readStoredImage(preview.golden), image.stored].map(pixelsOf);
  return before && after && { before, after };
}

function pixelsOf(stored: StoredImage): Bitmap | undefined {
  const decoded = stored.state === "present" ? decodeStored(stored.bytes) : undefined;
  return decoded && "reason" in decoded ? undefined : decoded;
}
