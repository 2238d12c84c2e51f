// Tells a difference in words, with a key by which the previews that one edit changed can be shown as one.
import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { type Bitmap, pixelRow, type Region, repeatsRowAbove, rowsIn } from "../../lib/image/bitmap.ts";
import { recolouring } from "../../lib/image/recolouring.ts";
import { changedRegions } from "../../lib/image/regions.ts";
import { plural } from "../../lib/text.ts";
import type { Change } from "../../schema/results/preview.ts";
import { BASELINE_DPI } from "../plan/device.ts";
import type { Frames } from "./compare.ts";

const KEY_LENGTH = 12;
/** The share of the changed rows that must have moved by the same distance. */
const MOST = 0.6;
/** An area up to this size is an icon or a word. */
const SMALL_DP = 64;

type ToDp = (pixels: number) => number;

/** Lengths are in dp, so that one edit reads the same on every device. */
export function describeDifference(
  before: Frames,
  after: Frames,
  dpi: number,
  regions: Region[] = changedRegions([before], [after]),
): Change {
  const toDp: ToDp = (pixels) => Math.max(1, Math.round((Math.abs(pixels) * BASELINE_DPI) / dpi));
  const words = resizing(before, after, toDp) ?? newColours(before, after) ?? shift(before, after, toDp);
  return words === undefined ? patch(before, after, regions, toDp) : { words, key: keyOf([words]) };
}

function resizing(before: Frames, after: Frames, toDp: ToDp): string | undefined {
  const [oldFrames, newFrames] = [before.frameCount ?? 1, after.frameCount ?? 1];
  const wider = after.width - before.width;
  const taller = after.height / newFrames - before.height / oldFrames;
  const parts = [
    wider !== 0 && `${toDp(wider)} dp ${wider > 0 ? "wider" : "narrower"}`,
    taller !== 0 && `${toDp(taller)} dp ${taller > 0 ? "taller" : "shorter"}`,
    oldFrames !== newFrames && `${plural(newFrames, "frame")} in place of ${oldFrames}`,
  ].filter(Boolean);
  if (parts.length === 0) return undefined;
  return parts.join(" and ") + (wider === 0 ? redrawnNote(rowHashes(before), rowHashes(after)) : "");
}

function newColours(before: Bitmap, after: Bitmap): string | undefined {
  const swaps = recolouring(before, after)?.map(({ from, to }) => `${hex(from)} became ${hex(to)}`);
  return swaps?.sort().join(", ");
}

function shift(before: Bitmap, after: Bitmap, toDp: ToDp): string | undefined {
  const [oldRows, newRows] = [rowHashes(before), rowHashes(after)];
  const oldPlaces = new Map(oldRows.map((hash, y) => [hash, y]));
  // A row that equals the next is part of a plain area, whose place says nothing.
  const telling = [...newRows.entries()].filter(([y, hash]) => hash !== oldRows[y] && hash !== newRows[y + 1]);
  const votes = new Map<number, number>();
  for (const [y, hash] of telling) {
    const distance = y - (oldPlaces.get(hash) ?? y);
    if (distance !== 0) votes.set(distance, (votes.get(distance) ?? 0) + 1);
  }
  const [distance] = [...votes].find(([, count]) => count > 1 && count >= MOST * telling.length) ?? [];
  if (distance === undefined) return undefined;
  return `Content moved ${distance > 0 ? "down" : "up"} by ${toDp(distance)} dp${redrawnNote(oldRows, newRows)}`;
}

/** Sets a preview in which something else changed too apart from those whose content only moved. */
function redrawnNote(oldRows: number[], newRows: number[]): string {
  const known = new Set(oldRows);
  const distinct = newRows.filter((hash, y) => hash !== newRows[y - 1] && hash !== newRows[y + 1]);
  return distinct.every((hash) => known.has(hash)) ? "" : ", and drawn differently in part";
}

/** A small area is known by its size, whatever the theme. A larger one must have the same pixels, wherever it is. */
function patch(before: Bitmap, after: Bitmap, regions: Region[], toDp: ToDp): Change {
  const areas = regions.map((region) => ({
    region,
    width: toDp(region.width),
    height: toDp(region.height),
  }));
  const [largest = { width: 0, height: 0 }] = areas.toSorted((a, b) => b.width * b.height - a.width * a.height);
  const size = `${largest.width}x${largest.height} dp`;
  const kinds = areas.map(({ region, width, height }) => {
    if (Math.max(width, height) > SMALL_DP) return keyOf([...rowsIn(before, region), ...rowsIn(after, region)]);
    // A list's last item is cut off, and rounding differs from place to place.
    const isLikeLargest = Math.abs(width - largest.width) <= 1 && height <= largest.height + 1;
    return isLikeLargest ? size : `${width}x${height} dp`;
  });
  const distinct = [...new Set(kinds)].sort();
  const words = distinct.length > 1 ? `Several areas of up to ${size} are` : `An area of ${size} is`;
  return { words: `${words} drawn differently`, key: keyOf(distinct) };
}

function rowHashes(bitmap: Bitmap): number[] {
  let hash = 0;
  return Array.from({ length: bitmap.height }, (_, y) => {
    if (!repeatsRowAbove(bitmap, y)) hash = crc32(pixelRow(bitmap, y));
    return hash;
  });
}

function hex(rgba: number): string {
  return `#${rgba.toString(16).padStart(8, "0").replace(/ff$/, "").toUpperCase()}`;
}

function keyOf(parts: (string | Buffer)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, KEY_LENGTH);
}
