// Finds out whether an image is another one in other colours.
import { type Bitmap, CHANNELS, viewOf } from "./bitmap.ts";

const MAX_SWAPS = 4;
/** More distinct changes than this are a photograph or a gradient. */
const MAX_DISTINCT_CHANGES = 5000;
/** The share of the edges that may appear or vanish, as faint ones do by rounding. */
const MAX_LOST_EDGES = 0.1;
/** How far a blended pixel may be from the line between two colours. Text is not blended linearly. */
const MAX_BLEND_ERROR = 24;

/** Colours are 0xRRGGBBAA. */
export interface Swap {
  from: number;
  to: number;
}

interface Counted extends Swap {
  pixels: number;
}

/** The few colours that were replaced, if that explains the whole difference. The images must be of one size. */
export function recolouring(before: Bitmap, after: Bitmap): Swap[] | undefined {
  let left = changesWithSameShapes(before, after)?.sort((a, b) => weightOf(b) - weightOf(a));
  if (!left?.length) return undefined;
  const swaps: Swap[] = [];
  for (let [main] = left; main; [main] = left) {
    if (swaps.push({ from: main.from, to: main.to }) > MAX_SWAPS) return undefined;
    const step = stepOf(main);
    left = left.filter((change) => !isPartOf(step, stepOf(change)));
  }
  return swaps;
}

/** Undefined if the outlines have changed too. */
function changesWithSameShapes(before: Bitmap, after: Bitmap): Counted[] | undefined {
  const changes = new Changes();
  const edges = { kept: 0, lost: 0 };
  let last: Counted = { from: 0, to: 0, pixels: 0 };
  const [was, now] = [viewOf(before.data), viewOf(after.data)];
  const end = before.data.length;
  for (let offset = 0; offset < end; offset += CHANNELS) {
    // Signed numbers are quicker to compare and to look up.
    const from = was.getInt32(offset);
    const to = now.getInt32(offset);
    if (offset === 0 || from !== last.from || to !== last.to) {
      const touchesChange = from !== to || last.from !== last.to;
      const isEdgeInBoth = offset === 0 || (from !== last.from && to !== last.to);
      if (touchesChange) edges[isEdgeInBoth ? "kept" : "lost"]++;
      last = from === to ? { from, to, pixels: 0 } : changes.of(from, to);
      if (changes.all.length > MAX_DISTINCT_CHANGES) return undefined;
    }
    last.pixels++;
  }
  if (edges.lost > MAX_LOST_EDGES * edges.kept) return undefined;
  return changes.all.map(({ from, to, pixels }) => ({ from: from >>> 0, to: to >>> 0, pixels }));
}

class Changes {
  readonly all: Counted[] = [];
  private readonly byColors = new Map<number, Map<number, Counted>>();

  of(from: number, to: number): Counted {
    const known = this.byColors.get(from)?.get(to);
    if (known) return known;
    const counted = { from, to, pixels: 0 };
    this.byColors.set(from, (this.byColors.get(from) ?? new Map<number, Counted>()).set(to, counted));
    this.all.push(counted);
    return counted;
  }
}

/** A colour's own pixels have moved the furthest, so they outweigh the blended ones around them. */
function weightOf(change: Counted): number {
  const step = stepOf(change);
  return change.pixels * dot(step, step) ** 2;
}

function stepOf({ from, to }: Swap): number[] {
  return [24, 16, 8, 0].map((bit) => ((to >>> bit) & 0xff) - ((from >>> bit) & 0xff));
}

/** Whether `step` goes some of the way of `whole`, as a pixel at a shape's edge does. */
function isPartOf(whole: number[], step: number[]): boolean {
  const share = Math.min(1, Math.max(0, dot(step, whole) / dot(whole, whole)));
  return step.every((value, channel) => Math.abs(value - share * (whole[channel] ?? 0)) <= MAX_BLEND_ERROR);
}

function dot(one: number[], other: number[]): number {
  return one.reduce((sum, value, channel) => sum + value * (other[channel] ?? 0), 0);
}
