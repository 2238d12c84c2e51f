// Tells a difference in words, with a key by which the previews that one edit changed can be shown as one.
import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";
import { type Bitmap, CHANNELS, crop } from "../../lib/image/bitmap.ts";
import { recolouring } from "../../lib/image/recolouring.ts";
import { changedRegions } from "../../lib/image/regions.ts";
import { plural } from "../../lib/text.ts";
import type { Change } from "../../schema/results/preview.ts";
import type { Frames } from "./compare.ts";

const KEY_LENGTH = 12;
/** The share of the changed rows that must have moved by the same distance. */
const MOST = 0.6;

export function describeDifference(before: Frames, after: Frames): Change {
  const words = resizing(before, after) ?? newColours(before, after) ?? shift(before, after);
  return words === undefined ? patch(before, after) : { words, key: keyOf([words]) };
}

function resizing(before: Frames, after: Frames): string | undefined {
  const [oldFrames, newFrames] = [before.frameCount ?? 1, after.frameCount ?? 1];
  const wider = after.width - before.width;
  const taller = after.height / newFrames - before.height / oldFrames;
  const parts = [
    wider !== 0 && `${Math.abs(wider)} px ${wider > 0 ? "wider" : "narrower"}`,
    taller !== 0 && `${Math.abs(taller)} px ${taller > 0 ? "taller" : "shorter"}`,
    oldFrames !== newFrames && `${plural(newFrames, "frame")} in place of ${oldFrames}`,
  ].filter(Boolean);
  if (parts.length === 0) return undefined;
  return parts.join(" and ") + (wider === 0 ? redrawnNote(rowHashes(before), rowHashes(after)) : "");
}

function newColours(before: Bitmap, after: Bitmap): string | undefined {
  const swaps = recolouring(before, after)?.map(({ from, to }) => `${hex(from)} became ${hex(to)}`);
  return swaps?.sort().join(", ");
}

function shift(before: Bitmap, after: Bitmap): string | undefined {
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
  return `Content moved ${distance > 0 ? "down" : "up"} by ${Math.abs(distance)} px${redrawnNote(oldRows, newRows)}`;
}

/** Sets a preview in which something else changed too apart from those whose content only moved. */
function redrawnNote(oldRows: number[], newRows: number[]): string {
  const known = new Set(oldRows);
  const distinct = newRows.filter((hash, y) => hash !== newRows[y - 1] && hash !== newRows[y + 1]);
  return distinct.every((hash) => known.has(hash)) ? "" : ", and drawn differently in part";
}

/** The same component that is redrawn on the same background has the same key, wherever it is. */
function patch(before: Bitmap, after: Bitmap): Change {
  const regions = changedRegions([before], [after]);
  const patches = regions.map((region) => keyOf([crop(before, region).data, crop(after, region).data]));
  const [largest] = regions.toSorted((a, b) => b.width * b.height - a.width * a.height);
  const size = `${largest?.width ?? 0}x${largest?.height ?? 0} px`;
  const distinct = [...new Set(patches)].sort();
  const words = distinct.length > 1 ? `Several areas of up to ${size} are` : `An area of ${size} is`;
  return { words: `${words} drawn differently`, key: keyOf(distinct) };
}

function rowHashes({ width, height, data }: Bitmap): number[] {
  const rowBytes = width * CHANNELS;
  return Array.from({ length: height }, (_, y) => crc32(data.subarray(y * rowBytes, (y + 1) * rowBytes)));
}

function hex(rgba: number): string {
  return `#${rgba.toString(16).padStart(8, "0").replace(/ff$/, "").toUpperCase()}`;
}

function keyOf(parts: (string | Buffer)[]): string {
  const hash = createHash("sha256");
  for (const part of parts) hash.update(part);
  return hash.digest("hex").slice(0, KEY_LENGTH);
}
