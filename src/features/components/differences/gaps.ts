// Measures how the room between neighbouring anchors has changed. What follows a larger gap has merely moved.
import type { Part } from "./parts.ts";
import { type Axis, common, lengthOf, NO_SHIFT, type Range, rangeOf, type Shift } from "./ranges.ts";
import type { Anchor, Tracking } from "./tracking.ts";

export interface Gap {
  /** The smallest part that holds both ends. */
  container: Part;
  range: Range;
  /** How far each end has moved. */
  shifts: [Shift, Shift];
  growth: number;
}

/** Every gap along an axis, changed or not, but for those that only give way to the change of another. */
export function gapsAlong(axis: Axis, tracking: Tracking): Gap[] {
  const inner = gapsIn(tracking.root, axis, tracking);
  const edges = gapsAtEdges(axis, tracking);
  if (tracking.images.growth[axis] !== 0) return [...edges, ...inner];

  // In an image of a fixed size, the room at the end takes up any change. So does the start, around centred content.
  const [start] = edges;
  const growth = totalGrowth(inner);
  const isCause = growth === 0 ? tracking.redrawn.size === 0 : Math.sign(start?.growth ?? 0) === Math.sign(growth);
  return start && (isCause || start.growth === 0) ? [start, ...inner] : inner;
}

function gapsIn(container: Part, axis: Axis, tracking: Tracking): Gap[] {
  const anchored = container.children
    .map((part) => ({ part, anchors: tracking.anchorsIn(part) }))
    .filter(({ anchors }) => anchors.length > 0)
    .sort((a, b) => rangeOf(a.part.bounds, axis).start - rangeOf(b.part.bounds, axis).start);
  const own = anchored.flatMap((after, index) => {
    const before = anchored[index - 1];
    if (!before || !areStacked(before.part, after.part, axis)) return [];
    return gapBetween(container, axis, lastEnd(before.anchors, axis), firstStart(after.anchors, axis));
  });
  const gaps = [
    ...own,
    ...(axis === "y" ? gapsAtopColumns(container, tracking) : []),
    ...container.children.flatMap((child) => gapsIn(child, axis, tracking)),
  ];
  if (totalGrowth(gaps) !== 0 || gaps.some(isReversed)) return gaps;

  // Changes that cancel out are in a layout of a fixed size, whose widest gap is the flexible one.
  const [flexible] = gaps.filter(({ growth }) => growth !== 0).sort((a, b) => lengthOf(b.range) - lengthOf(a.range));
  return gaps.filter((gap) => gap !== flexible);
}

/** Of children that stand side by side, only the one with the highest anchor has a gap to what is above them all. */
function gapsAtopColumns(container: Part, tracking: Tracking): Gap[] {
  const columns = container.children.filter(({ bounds }) => bounds.y === container.bounds.y);
  return columns.flatMap((column) => {
    const anchors = tracking.anchorsIn(column);
    if (anchors.length === 0) return [];
    const [highest, own] = [firstStart(tracking.anchorsIn(container), "y"), firstStart(anchors, "y")];
    const top = { position: column.bounds.y, shift: highest.shift };
    return own.position > highest.position ? gapBetween(column, "y", top, own) : [];
  });
}

function areStacked(first: Part, second: Part, axis: Axis): boolean {
  const follows = rangeOf(first.bounds, axis).end <= rangeOf(second.bounds, axis).start;
  const areInOneRow = lengthOf(common(rangeOf(first.bounds, "y"), rangeOf(second.bounds, "y"))) > 0;
  return follows && first.window === second.window && (axis === "y" || areInOneRow);
}

function gapsAtEdges(axis: Axis, tracking: Tracking): Gap[] {
  const { root, images } = tracking;
  const start = { position: 0, shift: NO_SHIFT };
  const end = { position: rangeOf(images.bounds, axis).end, shift: { ...NO_SHIFT, [axis]: images.growth[axis] } };
  const anchors = tracking.anchorsIn(root);
  if (anchors.length === 0) return [gapBetween(root, axis, start, end)];
  return [
    gapBetween(root, axis, start, firstStart(anchors, axis)),
    gapBetween(root, axis, lastEnd(anchors, axis), end),
  ];
}

interface GapEnd {
  position: number;
  shift: Shift;
}

function gapBetween(container: Part, axis: Axis, start: GapEnd, end: GapEnd): Gap {
  const range = { start: start.position, end: end.position };
  return { container, range, shifts: [start.shift, end.shift], growth: end.shift[axis] - start.shift[axis] };
}

function firstStart(anchors: Anchor[], axis: Axis): GapEnd {
  const starts = anchors.map(({ ink, shift }) => ({ position: rangeOf(ink, axis).start, shift }));
  return starts.reduce((first, it) => (it.position < first.position ? it : first));
}

function lastEnd(anchors: Anchor[], axis: Axis): GapEnd {
  const ends = anchors.map(({ ink, shift }) => ({ position: rangeOf(ink, axis).end, shift }));
  return ends.reduce((last, it) => (it.position > last.position ? it : last));
}

function totalGrowth(gaps: Gap[]): number {
  return gaps.reduce((sum, { growth }) => sum + growth, 0);
}

/** Whether its ends stood the other way round. Their margins of one pixel may have overlapped. */
export function isReversed({ range, growth }: Gap): boolean {
  return lengthOf(range) - growth < -2;
}
