import type { Bitmap } from "../../../lib/image/bitmap.ts";
import type { Shot } from "../../../pipeline/plan/shot.ts";
import { screenOf } from "../../../pipeline/plan/shot-details.ts";
import { decodeImageAt } from "../../../pipeline/store/image-files.ts";
import type { PreviewResult } from "../../../schema/results/preview.ts";
import type { SourceIndex } from "../source-index.ts";
import type { OwnCall } from "../tree.ts";
import { causesOf } from "./causes.ts";
import { ImagePair } from "./image-pair.ts";
import { Part } from "./parts.ts";

export interface BeforeAndAfter {
  before: Bitmap;
  after: Bitmap;
}

export function withCauses(
  preview: PreviewResult,
  shot: Shot,
  { before, after }: BeforeAndAfter,
  calls: OwnCall[],
  sources: SourceIndex,
): PreviewResult {
  const { function: name, file = calls[0]?.file, line = calls[0]?.line } = preview;
  if (preview.status !== "changed" || file === undefined || line === undefined) return preview;
  const images = new ImagePair(before, after);
  const root = new Part({ name, file, line, bounds: images.bounds, window: 0, children: calls }, sources);
  return { ...preview, mismatch: { ...preview.mismatch, causes: causesOf(root, images, screenOf(shot).dpi) } };
}

/** The golden and the new image of a changed preview, if both can still be read. */
export function decodeBoth(preview: PreviewResult): BeforeAndAfter | undefined {
  if (preview.status !== "changed") return undefined;
  const [before, after] = [preview.golden, preview.image].map(decodeImageAt);
  return before && after && { before, after };
}
