// Tells the changed gaps as parts that have grown or shrunk.
import { groupBy } from "../../../lib/lists.ts";
import { type Gap, gapsAlong, isReversed } from "./gaps.ts";
import { type Suspects, suspectsIn } from "./owners.ts";
import { type Part, partAround } from "./parts.ts";
import { type Axis, rangeOf } from "./ranges.ts";
import type { Tracking } from "./tracking.ts";

export interface PartChange {
  part: Part;
  words: string;
}

/** Writes a number of pixels without its sign, as in `8 dp`. */
export type Length = (pixels: number) => string;

const WORDS = {
  x: { more: "wider", less: "narrower", size: "width" },
  y: { more: "taller", less: "shorter", size: "height" },
};

export function resizedParts(axis: Axis, tracking: Tracking, length: Length): PartChange[] {
  const gaps = gapsAlong(axis, tracking);
  const reversed = gaps.filter(isReversed);
  if (reversed.length > 0) return reversed.map(({ container }) => ({ part: container, words: "has a new order" }));

  const shares: { part: Part; growth: number }[] = [];
  const unowned: PartChange[] = [];
  for (const suspects of suspectsIn(gaps, axis, tracking)) {
    const { gap } = suspects;
    const owners = ownersOf(suspects);
    // Owners that stand side by side, as in a grid, have each grown by the whole.
    const stacked = new Set(owners.map(({ bounds }) => bounds[axis])).size;
    shares.push(...owners.map((part) => ({ part, growth: gap.growth / stacked })));
    if (owners.length > 0) continue;
    const [first = gap.container, ...others] = suspects.parts;
    const part = partAround(first, others);
    unowned.push({ part, words: `${roomWords(gap.growth, axis, length)}${placeOf(gap, part, axis)}` });
  }

  const owned = [...groupBy(shares, ({ part }) => part.key).values()].flatMap((alike) => {
    const byPart = [...groupBy(alike, ({ part }) => part).values()];
    const growth = typical(byPart.map((own) => own.reduce((sum, share) => sum + share.growth, 0)));
    return growth === 0
      ? []
      : alike.map(({ part }) => ({ part, words: growthWords(part, growth, axis, tracking, length) }));
  });
  return [...owned, ...unowned];
}

/** Suspects of one line of code share the gap. Of nested ones, the outer has grown whichever it was. */
function ownersOf({ parts }: Suspects): Part[] {
  const [first] = parts;
  if (!first || parts.every(({ key }) => key === first.key)) return parts;
  return parts.filter((outer) => parts.every(({ lineage }) => lineage.includes(outer)));
}

/** The first and the last row of a list can have a smaller or a larger share of their gaps. */
function typical(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

function growthWords(part: Part, growth: number, axis: Axis, tracking: Tracking, length: Length): string {
  const { images, redrawn } = tracking;
  const { more, less, size } = WORDS[axis];
  if (redrawn.has(part)) return `takes ${length(growth)} ${growth > 0 ? "more" : "less"} ${size}`;

  const fillsImage = part.bounds[axis === "x" ? "width" : "height"] === rangeOf(images.bounds, axis).end;
  // A row's width is mostly that of its parent, whatever happens inside it.
  const keepsSize = images.growth[axis] === 0 && !part.isLeaf && (fillsImage || part.scrolls || axis === "x");
  return keepsSize ? roomWords(growth, axis, length) : `is ${length(growth)} ${growth > 0 ? more : less}`;
}

function roomWords(growth: number, axis: Axis, length: Length): string {
  return `has ${length(growth)} ${growth > 0 ? "more" : "less"} ${axis === "x" ? "horizontal" : "vertical"} room`;
}

/** Names the children on either side of a gap. */
function placeOf({ range }: Gap, { children }: Part, axis: Axis): string {
  const before = children.findLast(({ bounds }) => rangeOf(bounds, axis).start < range.start);
  const after = children.find(({ bounds }) => rangeOf(bounds, axis).end > range.end);
  if (before && after) return before === after ? "" : ` between \`${before.code.name}\` and \`${after.code.name}\``;
  if (before) return ` after \`${before.code.name}\``;
  return after ? ` before \`${after.code.name}\`` : "";
}
