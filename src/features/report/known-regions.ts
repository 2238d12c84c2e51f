// Saves the report from decoding two images whose regions `verify` has just found. Images are named by their content,
// so an entry cannot go out of date.
import type { Region } from "../../lib/image/bitmap.ts";

const MAX_REMEMBERED = 2000;

const remembered = new Map<string, Region[]>();

/** For still images, by their names in a report. */
export function rememberRegions(before: string, after: string, regions: Region[]): void {
  if (remembered.size >= MAX_REMEMBERED) remembered.clear();
  remembered.set(`${before} ${after}`, regions);
}

export function knownRegions(before: string, after: string): Region[] | undefined {
  return remembered.get(`${before} ${after}`);
}
