// Finds out whether an image is another one in other colours.
import { viewOf } from "../bytes.ts";
import { type Bitmap, bandsOf, CHANNELS, pixelRow } from "./bitmap.ts";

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
  for (const { top, bottom } of bandsOf(before, after)) {
    changes.addRows(pixelRow(before, top), pixelRow(after, top), bottom - top);
    if (changes.all.length > MAX_DISTINCT_CHANGES) return undefined;
  }
  if (changes.lostEdges > MAX_LOST_EDGES * changes.keptEdges) return undefined;
  return changes.all.map(({ from, to, pixels }) => ({ from: from >>> 0, to: to >>> 0, pixels }));
}

/** Counts the pixels of each change of colour, and the edges that touch one. */
class Changes {
  readonly all: Counted[] = [];
  keptEdges = 0;
  lostEdges = 0;
  private readonly byColors = new Map<number, Map<number, Counted>>();
  /** The colours of the pixel before, which at the start of a row is the end of the row above. */
  private last?: Swap;

  /** Adds one row of each image, which occurs `count` times. */
  addRows(before: Buffer, after: Buffer, count: number): void {
    this.addRow(before, after, 1);
    // The others follow the same row, so they may start with another edge than the first.
    if (count > 1) this.addRow(before, after, count - 1);
  }

  private addRow(before: Buffer, after: Buffer, weight: number): void {
    const [was, now] = [viewOf(before), viewOf(after)];
    const end = before.length;
    for (let start = 0, offset = 0; start < end; start = offset) {
      // Signed numbers are quicker to compare and to look up.
      const from = was.getInt32(start);
      const to = now.getInt32(start);
      while (offset < end && was.getInt32(offset) === from && now.getInt32(offset) === to) offset += CHANNELS;
      this.countEdge(from, to, weight);
      if (from !== to) this.of(from, to).pixels += (weight * (offset - start)) / CHANNELS;
    }
  }

  private countEdge(from: number, to: number, weight: number): void {
    const { last } = this;
    if (from === last?.from && to === last.to) return;
    this.last = { from, to };
    const touchesChange = from !== to || last?.from !== last?.to;
    if (!touchesChange) return;
    if (from !== last?.from && to !== last?.to) this.keptEdges += weight;
    else this.lostEdges += weight;
  }

  private of(from: number, to: number): Counted {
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
