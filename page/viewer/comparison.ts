import type { Entry, Picture, Region, Size, Version } from "../../src/schema/page-data.ts";
import { isApprovable } from "../../src/schema/results/previews.ts";
import { addressOf, isGone } from "../state/entries.ts";

const SHORT_COMMIT_LENGTH = 7;

export const MODES = ["Side by side", "Slider", "Blink", "Diff"] as const;
export type Mode = (typeof MODES)[number];

export interface Side {
  label: string;
  picture: Picture;
  /** If set, the side shows where `picture` differs from this one. */
  against?: Picture;
}

export interface Comparison {
  key: string;
  before?: Side;
  after: Side;
  diff?: Side;
  regions: Region[];
  isAnimation?: boolean;
}

export function shortCommit({ commit }: Version): string {
  return commit.slice(0, SHORT_COMMIT_LENGTH);
}

export function versionLabel(version: Version): string {
  return `Golden of ${version.date} (${shortCommit(version)})`;
}

/** The preview against its golden, or against an earlier `version`. */
export function comparisonOf(entry: Entry, version: Version | undefined): Comparison | undefined {
  const { image, golden, diff, frames, regions = [] } = entry;
  const key = addressOf(entry);
  const earlier = version && { label: versionLabel(version), picture: version.picture };
  if (!image) return earlier && { key, after: earlier, regions: [] };
  const label = isApprovable(entry) || golden ? "New" : "Current";
  const after = { label: isGone(entry) ? "Golden" : label, picture: image };
  if (earlier) {
    // Two animations would not play in step.
    const difference = frames ? undefined : { label: "Difference", picture: image, against: earlier.picture };
    return { key, after, before: earlier, diff: difference, regions: [] };
  }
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
  const pictures = sides.flatMap(({ picture, against }) => (against ? [picture, against] : [picture]));
  return {
    width: Math.max(...pictures.map(({ width }) => width)),
    height: Math.max(...pictures.map(({ height }) => height)),
  };
}
