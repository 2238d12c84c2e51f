// The pictures in a comment, which show only the part of an image that changed.

import { onBackdrop } from "../../lib/draw/backdrop.ts";
import { shrinkToFit } from "../../lib/draw/scale.ts";
import { type Bitmap, crop, sliceFrames } from "../../lib/image/bitmap.ts";
import { toBitmap } from "../../lib/image/indexed.ts";
import { encodePng } from "../../lib/image/png.ts";
import { changedRegions } from "../../lib/image/regions.ts";
import { compareBitmaps } from "../../pipeline/judge/compare.ts";
import { paintDifference } from "../../pipeline/judge/diff-image.ts";
import { decodeImageAt } from "../../pipeline/store/image-files.ts";
import type { Region } from "../../schema/page-data.ts";

/** Shows this much around a change, so that the reader can tell where it is. */
const MARGIN = 96;
/** If all changes are smaller than this, those that are further from the largest are left to the whole images. */
const NEAR = 320;
/** Three of these fill a comment's width. */
const MAX_SIZE = { width: 540, height: 640 };

/** PNG files by label. An image that cannot be read is left out. */
export function closeUps(beforePath: string | undefined, afterPath: string | undefined): Record<string, Buffer> {
  const [oldFrames, newFrames] = [framesAt(beforePath), framesAt(afterPath)];
  const firstChanged = newFrames.findIndex((frame, index) => oldFrames[index]?.data.equals(frame.data) === false);
  const [before, after] = [oldFrames, newFrames].map((frames) => frames[Math.max(firstChanged, 0)]);
  if (!before || !after) return { ...(before && { Before: toPng(before) }), ...(after && { After: toPng(after) }) };

  const area = areaAround(nearLargest(changedRegions([before], [after])), before, after);
  const [was, is] = [crop(before, area), crop(after, area)];
  const difference = toBitmap(paintDifference(was, compareBitmaps(was, is).mask));
  // One factor for all three, so that a preview which grew looks larger.
  const factor = Math.min(1, MAX_SIZE.width / difference.width, MAX_SIZE.height / difference.height);
  const scaled = (it: Bitmap): Buffer => toPng(it, { width: it.width * factor, height: it.height * factor });
  return { Before: scaled(was), After: scaled(is), Difference: scaled(difference) };
}

function framesAt(path: string | undefined): Bitmap[] {
  const strip = decodeImageAt(path);
  return strip ? sliceFrames(strip, strip.frameCount) : [];
}

/** An icon that changed in every row of a long list would be too small to see if all of them were shown. */
function nearLargest(regions: Region[]): Region[] {
  const [largest] = regions.toSorted((a, b) => b.width * b.height - a.width * a.height);
  if (!largest || Math.max(largest.width, largest.height) > NEAR) return regions;
  const isNear = ({ x, y, width, height }: Region): boolean => {
    const across = Math.max(x - largest.x - largest.width, largest.x - x - width);
    const down = Math.max(y - largest.y - largest.height, largest.y - y - height);
    return Math.max(across, down) <= NEAR;
  };
  return regions.filter(isNear);
}

/** It starts inside both images, so that neither part is empty. */
function areaAround(regions: Region[], before: Bitmap, after: Bitmap): Region {
  const [width, height] = [Math.min(before.width, after.width), Math.min(before.height, after.height)];
  if (regions.length === 0) return { x: 0, y: 0, width, height };
  const x = Math.max(0, Math.min(width, ...regions.map((it) => it.x)) - MARGIN);
  const y = Math.max(0, Math.min(height, ...regions.map((it) => it.y)) - MARGIN);
  const right = Math.max(...regions.map((it) => it.x + it.width)) + MARGIN;
  const bottom = Math.max(...regions.map((it) => it.y + it.height)) + MARGIN;
  return { x, y, width: right - x, height: bottom - y };
}

function toPng(bitmap: Bitmap, limit = MAX_SIZE): Buffer {
  return encodePng(onBackdrop(shrinkToFit(bitmap, limit)));
}
