import { type Bitmap, pixelWords } from "../../../lib/image/bitmap.ts";
import { groupBy } from "../../../lib/lists.ts";
import { areaOf, intersection } from "../../../schema/semantics/bounds.ts";
import type { Bounds } from "../../../schema/wire/semantics.ts";
import { type Axis, moved, rangeOf, type Shift, uncovered } from "./ranges.ts";

/** Bounds the search for an area whose colours are all common. */
const MAX_PLACES_TRIED = 50_000;
const PROBE_COUNT = 16;
/** A smooth edge is rounded differently at another place, by up to this many of a channel's 255 levels. */
const ROUNDING = 16;

interface Point {
  x: number;
  y: number;
}

class Grid {
  readonly pixels: Int32Array;
  readonly bounds: Bounds;

  constructor({ width, height, data }: Bitmap) {
    this.pixels = pixelWords(data);
    this.bounds = { x: 0, y: 0, width, height };
  }

  at(x: number, y: number): number | undefined {
    return this.pixels[this.indexOf(x, y)];
  }

  indexOf(x: number, y: number): number {
    return y * this.bounds.width + x;
  }
}

/** An old and a new image. Every area is given in the pixels of the new one. */
export class ImagePair {
  private readonly before: Grid;
  private readonly after: Grid;

  constructor(before: Bitmap, after: Bitmap) {
    this.before = new Grid(before);
    this.after = new Grid(after);
  }

  get bounds(): Bounds {
    return this.after.bounds;
  }

  /** How much the image has grown. */
  get growth(): Shift {
    const [was, is] = [this.before.bounds, this.after.bounds];
    return { x: is.width - was.width, y: is.height - was.height };
  }

  /** What is drawn in an area, with one pixel of its plain margin. Undefined if it is all of one colour. */
  inkIn(bounds: Bounds): Bounds | undefined {
    const { x, y, width, height } = intersection(bounds, this.bounds);
    const margin = this.after.at(x, y);
    let [left, top, right, bottom] = [x + width, y + height, -1, -1];
    for (let row = y; row < y + height; row++) {
      for (let column = x; column < x + width; column++) {
        if (this.after.at(column, row) === margin) continue;
        left = Math.min(left, column);
        right = Math.max(right, column);
        top = Math.min(top, row);
        bottom = row;
      }
    }
    if (right < 0) return undefined;
    const ink = { x: left - 1, y: top - 1, width: right - left + 3, height: bottom - top + 3 };
    return intersection(ink, { x, y, width, height });
  }

  /** Whether the old image has these pixels, this far back. */
  matches(area: Bounds, shift: Shift): boolean {
    if (areaOf(this.sharedPart(area, shift)) < areaOf(area)) return false;
    for (let y = area.y; y < area.y + area.height; y++) {
      if (this.changesInRow(y, area.x, area.x + area.width, shift) > 0) return false;
    }
    return true;
  }

  /** The shifts at which the area matches. It looks everywhere only if no shift along one axis does. */
  search(area: Bounds): Shift[] {
    const probes = this.probesIn(area);
    const fits = (shift: Shift): boolean => this.hasProbes(probes, shift) && this.matches(area, shift);
    const straight = this.straightShifts(area).filter(fits);
    return straight.length > 0 ? straight : this.shiftsOfRarest(probes).filter(fits);
  }

  /** The share of the area's pixels that differ, of those that both images have and no mask hides. */
  changedShare(area: Bounds, shift: Shift, masks: Bounds[] = []): number {
    const shared = this.sharedPart(area, shift);
    let [compared, changed] = [0, 0];
    for (let y = shared.y; y < shared.y + shared.height; y++) {
      const hidden = masks.filter((mask) => mask.y <= y && y < mask.y + mask.height).map((mask) => rangeOf(mask, "x"));
      for (const { start, end } of uncovered(rangeOf(shared, "x"), hidden)) {
        compared += end - start;
        changed += this.changesInRow(y, start, end, shift);
      }
    }
    return changed === 0 ? 0 : changed / compared;
  }

  /** How often a line of the old image differs from the one before it, in this area of the old image. */
  oldEdgesIn(area: Bounds, axis: Axis): number {
    const { x, y, width, height } = intersection(area, this.before.bounds);
    const step = axis === "x" ? { x: 1, y: 0 } : { x: 0, y: 1 };
    const edges = new Set<number>();
    for (let row = y + step.y; row < y + height; row++) {
      for (let column = x + step.x; column < x + width; column++) {
        const isEdge = this.before.at(column, row) !== this.before.at(column - step.x, row - step.y);
        if (isEdge) edges.add(axis === "x" ? column : row);
      }
    }
    return edges.size;
  }

  /** Along one axis, as far as the area stays in the old image. */
  private straightShifts(area: Bounds): Shift[] {
    const { width, height } = this.before.bounds;
    const shifts: Shift[] = [];
    for (let y = 0; y + area.height <= height; y++) shifts.push({ x: 0, y: area.y - y });
    for (let x = 0; x + area.width <= width; x++) {
      if (x !== area.x) shifts.push({ x: area.x - x, y: 0 });
    }
    return shifts;
  }

  private hasProbes(probes: Point[], shift: Shift): boolean {
    for (const { x, y } of probes) {
      if (this.changesInRow(y, x, x + 1, shift) > 0) return false;
    }
    return true;
  }

  private changesInRow(y: number, start: number, end: number, shift: Shift): number {
    const { before, after } = this;
    const oldRow = before.indexOf(-shift.x, y - shift.y);
    const newRow = after.indexOf(0, y);
    const hasMoved = shift.x !== 0 || shift.y !== 0;
    let changes = 0;
    for (let x = start; x < end; x++) {
      const is = after.pixels[newRow + x] ?? 0;
      const was = before.pixels[oldRow + x] ?? 0;
      if (is !== was && !(hasMoved && isRounding(is, was))) changes++;
    }
    return changes;
  }

  private sharedPart(area: Bounds, shift: Shift): Bounds {
    return intersection(intersection(area, this.bounds), moved(this.before.bounds, shift));
  }

  /** Some pixels that differ from a neighbour, from all over the area. They rule out a wrong place quickly. */
  private probesIn({ x, y, width, height }: Bounds): Point[] {
    const edges: Point[] = [];
    const rowStep = Math.ceil(height / PROBE_COUNT);
    for (let row = y; row < y + height; row += rowStep) {
      for (let column = x; column < x + width; column++) {
        const colour = this.after.at(column, row);
        const isEdge = colour !== this.after.at(column - 1, row) || colour !== this.after.at(column, row - 1);
        if (isEdge) edges.push({ x: column, y: row });
      }
    }
    const step = Math.ceil(edges.length / PROBE_COUNT);
    return edges.filter((_, index) => index % step === 0);
  }

  /** Each shift that gives one of the probes its exact colour. That probe's colour is the rarest among them. */
  private shiftsOfRarest(probes: Point[]): Shift[] {
    const byColour = [...groupBy(probes, ({ x, y }) => this.after.at(x, y) ?? 0)];
    const [colour, [probe] = []] = byColour.sort(([, a], [, b]) => a.length - b.length)[0] ?? [];
    if (colour === undefined || !probe) return [];
    const { pixels, bounds } = this.before;
    const shifts: Shift[] = [];
    let index = pixels.indexOf(colour);
    while (index >= 0 && shifts.length < MAX_PLACES_TRIED) {
      shifts.push({ x: probe.x - (index % bounds.width), y: probe.y - Math.floor(index / bounds.width) });
      index = pixels.indexOf(colour, index + 1);
    }
    return shifts;
  }
}

function isRounding(a: number, b: number): boolean {
  for (let bits = 0; bits < 32; bits += 8) {
    if (Math.abs(((a >>> bits) & 0xff) - ((b >>> bits) & 0xff)) > ROUNDING) return false;
  }
  return true;
}
