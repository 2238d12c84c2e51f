import type { Entry, Picture, Region, Size, Version } from "../../src/schema/page-data.ts";
import { isApprovable, keyOf } from "../../src/schema/results/previews.ts";

export const MODES = ["Side by side", "Slider", "Blink", "Diff"] as const;
export type Mode = (typeof MODES)[number];

export interface Side {
  label: string;
  picture: Picture;
}

export interface Comparison {
  key: string;
  before?: Side;
  after: Side;
  diff?: Side;
  regions: Region[];
  isAnimation?: boolean;
}

/** The preview against its golden, or against an earlier `version`, for which there is no diff. */
export function comparisonOf(entry: Entry, version: Version | undefined): Comparison | undefined {
  const { image, golden, diff, frames, regions = [] } = entry;
  const key = keyOf(entry);
  const earlier = version && { label: `Golden of ${version.date}`, picture: version.picture };
  if (!image) return earlier && { key, after: earlier, regions: [] };
  const after = { label: isApprovable(entry) || golden ? "New" : "Current", picture: image };
  if (earlier) return { key, after, before: earlier, regions: [] };
  return {
    key,
    after,
    before: golden && { label: "Golden", picture: golden },
    diff: diff && { label: frames ? "Difference, frame under frame" : "Difference", picture: diff },
    regions,
    isAnimation: frames !== undefined,
  };
}

export function modesOf({ before, diff }: Comparison): Mode[] {
  return before ? MODES.filter((mode) => mode !== "Diff" || diff) : [];
}

/** The sides that each pane lays over one another. */
export function panesOf({ before, after, diff }: Comparison, mode: Mode): Side[][] {
  if (!before) return [[after]];
  if (mode === "Diff" && diff) return [[diff]];
  return mode === "Side by side" ? [[before], [after]] : [[before, after]];
}

/** Images of different sizes share their top left corner, as they do when they are compared. */
export function extentOf(sides: Side[]): Size {
  return {
    width: Math.max(...sides.map(({ picture }) => picture.width)),
    height: Math.max(...sides.map(({ picture }) => picture.height)),
  };
}
