import type { Bounds } from "../wire/semantics.ts";

export function areaOf({ width, height }: Bounds): number {
  return width * height;
}

/** The intersection has no area if the bounds do not overlap. */
export function intersection(a: Bounds, b: Bounds): Bounds {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  const width = Math.max(0, Math.min(a.x + a.width, b.x + b.width) - x);
  const height = Math.max(0, Math.min(a.y + a.height, b.y + b.height) - y);
  return { x, y, width, height };
}

export function overlap(a: Bounds, b: Bounds): number {
  return areaOf(intersection(a, b));
}

export function union(a: Bounds, b: Bounds): Bounds {
  const x = Math.min(a.x, b.x);
  const y = Math.min(a.y, b.y);
  return {
    x,
    y,
    width: Math.max(a.x + a.width, b.x + b.width) - x,
    height: Math.max(a.y + a.height, b.y + b.height) - y,
  };
}

export function describeBounds({ x, y, width, height }: Bounds): string {
  return `${width}x${height} at ${x},${y}`;
}
