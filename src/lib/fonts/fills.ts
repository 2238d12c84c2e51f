// COLR's colours and gradients in SVG. Each fills the whole of the current clip.
import { type Color, type ColorLine, type ColorStop, PaintExtend } from "harfbuzzjs";
import type { Size } from "../draw/scale.ts";
import { shape } from "../draw/svg.ts";
import { type Matrix, type Point, svgTransform, unmap } from "./matrix.ts";

/** `id` is one that nothing else in the picture has. `matrix` maps the fill's coordinates to the picture's pixels. */
export type Fill = (place: { id: string; matrix: Matrix; size: Size }) => string;

interface Circle extends Point {
  r: number;
}

export const EVERYWHERE = { x: 0, y: 0, width: "100%", height: "100%" };
const SPREAD_METHODS = { [PaintExtend.PAD]: "pad", [PaintExtend.REPEAT]: "repeat", [PaintExtend.REFLECT]: "reflect" };
const WEDGES = 180;
/** Stands in for zero where a length divides. */
const TINY = 1e-4;
const TRANSPARENT = { red: 0, green: 0, blue: 0, alpha: 0 };

export function solidFill(color: Color): Fill {
  return () => shape("rect", { ...EVERYWHERE, fill: css(color) });
}

/** Lines of one colour run parallel to that from `start` to `along`. */
export function linearFill(line: ColorLine, start: Point, end: Point, along: Point): Fill {
  const normal = { x: along.y - start.y, y: start.x - along.x };
  const share = ((end.x - start.x) * normal.x + (end.y - start.y) * normal.y) / (normal.x ** 2 + normal.y ** 2 || TINY);
  const projected = { x: start.x + normal.x * share, y: start.y + normal.y * share };
  const { stops, first, last } = normalize(line);
  const [from, to] = [between(start, projected, first), between(start, projected, last)];
  return gradient("linearGradient", { x1: from.x, y1: from.y, x2: to.x, y2: to.y }, line, stops);
}

/** SVG's gradient starts at a point, so this one is continued inwards to where its circles shrink to nothing. */
export function radialFill(line: ColorLine, start: Circle, end: Circle): Fill {
  const { stops, first, last } = normalize(line);
  const circleAt = (share: number): Circle => ({ ...between(start, end, share), r: mix(start.r, end.r, share) });
  const grows = end.r >= start.r;
  const [inner, outer] = grows ? [circleAt(first), circleAt(last)] : [circleAt(last), circleAt(first)];
  const outwards = grows ? stops : stops.map((stop) => ({ ...stop, offset: 1 - stop.offset })).reverse();
  const focus = between(inner, outer, -inner.r / (outer.r - inner.r || TINY));
  const moved = outwards.map((stop) => ({ ...stop, offset: mix(inner.r, outer.r, stop.offset) / (outer.r || TINY) }));
  return gradient("radialGradient", { cx: outer.x, cy: outer.y, r: outer.r, fx: focus.x, fy: focus.y }, line, moved);
}

/** SVG has no such gradient, so it is made of thin wedges. The angles are in radians. */
export function sweepFill(line: ColorLine, center: Point, startAngle: number, endAngle: number): Fill {
  const { stops, first, last } = normalize(line);
  const [from, to] = [mix(startAngle, endAngle, first), mix(startAngle, endAngle, last)];
  const step = (2 * Math.PI) / WEDGES;
  return ({ matrix, size }) => {
    const radius = radiusToCover(center, matrix, size);
    const tip = (angle: number): string =>
      `${center.x + radius * Math.cos(angle)} ${center.y + radius * Math.sin(angle)}`;
    const wedges = Array.from({ length: WEDGES }, (_, index) => {
      const share = extend(((index + 0.5) * step - from) / (to - from || TINY), line);
      const d = `M${center.x} ${center.y}L${tip(index * step)}L${tip((index + 1) * step)}Z`;
      return shape("path", { d, fill: css(colorAt(stops, share)) });
    });
    return shape("g", { transform: svgTransform(matrix), "shape-rendering": "crispEdges" }, wedges.join(""));
  };
}

function radiusToCover(center: Point, matrix: Matrix, { width, height }: Size): number {
  const corners = [0, width].flatMap((x) => [0, height].map((y) => unmap(matrix, { x, y })));
  return Math.max(...corners.map(({ x, y }) => Math.hypot(x - center.x, y - center.y)));
}

function gradient(name: string, geometry: Record<string, number>, line: ColorLine, stops: ColorStop[]): Fill {
  const content = stops.map(({ offset, color }) => shape("stop", { offset, "stop-color": css(color) })).join("");
  const common = { gradientUnits: "userSpaceOnUse", spreadMethod: SPREAD_METHODS[line.extend], ...geometry };
  return ({ id, matrix }) => {
    const definition = shape(name, { id, ...common, gradientTransform: svgTransform(matrix) }, content);
    return definition + shape("rect", { ...EVERYWHERE, fill: `url(#${id})` });
  };
}

/** A font's stops may lie anywhere. These run from 0 to 1, which stand for `first` and `last`. */
function normalize({ colorStops }: ColorLine): { stops: ColorStop[]; first: number; last: number } {
  const sorted = colorStops.toSorted((a, b) => a.offset - b.offset);
  const first = sorted[0]?.offset ?? 0;
  const last = Math.max(sorted.at(-1)?.offset ?? 1, first + TINY);
  return { stops: sorted.map((stop) => ({ ...stop, offset: (stop.offset - first) / (last - first) })), first, last };
}

function extend(share: number, line: ColorLine): number {
  if (line.extend === PaintExtend.REPEAT) return share - Math.floor(share);
  if (line.extend === PaintExtend.REFLECT) return Math.abs(share - 2 * Math.round(share / 2));
  return share;
}

function colorAt(stops: ColorStop[], share: number): Color {
  const before = stops.findLast(({ offset }) => offset <= share);
  const after = stops.find(({ offset }) => offset > share);
  if (!before || !after) return (before ?? after)?.color ?? TRANSPARENT;
  const part = (share - before.offset) / (after.offset - before.offset);
  const channel = (name: keyof Color): number => Math.round(mix(before.color[name], after.color[name], part));
  return { red: channel("red"), green: channel("green"), blue: channel("blue"), alpha: channel("alpha") };
}

function between(from: Point, to: Point, share: number): Point {
  return { x: mix(from.x, to.x, share), y: mix(from.y, to.y, share) };
}

function mix(from: number, to: number, share: number): number {
  return from + (to - from) * share;
}

function css({ red, green, blue, alpha }: Color): string {
  return `#${Buffer.from([red, green, blue, alpha]).toString("hex")}`;
}
