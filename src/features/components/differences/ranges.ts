import type { Bounds } from "../../../schema/wire/semantics.ts";

export type Axis = "x" | "y";

/** How far something has moved since the old image. */
export type Shift = Record<Axis, number>;

export const NO_SHIFT: Shift = { x: 0, y: 0 };

/** Pixels along one axis, without `end`. */
export interface Range {
  start: number;
  end: number;
}

export function rangeOf({ x, y, width, height }: Bounds, axis: Axis): Range {
  return axis === "x" ? { start: x, end: x + width } : { start: y, end: y + height };
}

/** The slice of `bounds` that has this range. */
export function withRange(bounds: Bounds, axis: Axis, { start, end }: Range): Bounds {
  return axis === "x" ? { ...bounds, x: start, width: end - start } : { ...bounds, y: start, height: end - start };
}

export function lengthOf({ start, end }: Range): number {
  return Math.max(0, end - start);
}

export function common(a: Range, b: Range): Range {
  return { start: Math.max(a.start, b.start), end: Math.min(a.end, b.end) };
}

/** The pieces of `whole` that none of `covers` has. */
export function uncovered(whole: Range, covers: Range[]): Range[] {
  const pieces: Range[] = [];
  let start = whole.start;
  for (const cover of covers.toSorted((a, b) => a.start - b.start)) {
    pieces.push({ start, end: Math.min(cover.start, whole.end) });
    start = Math.max(start, cover.end);
  }
  return [...pieces, { start, end: whole.end }].filter((piece) => lengthOf(piece) > 0);
}

export function moved(bounds: Bounds, by: Shift): Bounds {
  return { ...bounds, x: bounds.x + by.x, y: bounds.y + by.y };
}

export function distance(a: Shift, b: Shift): number {
  return Math.abs(a.x - b.x) + Math.abs(a.y - b.y);
}
