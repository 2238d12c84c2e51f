// Decides whose room it is that grew or shrank in a gap.
import { groupBy } from "../../../lib/lists.ts";
import type { Gap } from "./gaps.ts";
import type { Part } from "./parts.ts";
import { type Axis, common, lengthOf, type Range, rangeOf, type Shift, uncovered, withRange } from "./ranges.ts";
import type { Tracking } from "./tracking.ts";

/** A divider or a plain box has this many edges. A text or an icon has more. */
const EDGES_OF_A_STRIPE = 2;

/** The parts that can account for a changed gap. With none, something is gone from it. */
export interface Suspects {
  gap: Gap;
  parts: Part[];
}

/** For each changed gap, the suspects that explain the most gaps, as one padding does in every row of a list. */
export function suspectsIn(gaps: Gap[], axis: Axis, tracking: Tracking): Suspects[] {
  const sideOf = (part: Part, { range }: Gap): string => {
    const { start, end } = rangeOf(part.bounds, axis);
    return `${part.key} ${start < range.start} ${end > range.end}`;
  };
  const steady = gaps.filter(({ growth }) => growth === 0);
  const cleared = new Set(
    steady.flatMap((gap) => withRoomIn(gap.container, gap.range, axis, tracking).map(({ part }) => sideOf(part, gap))),
  );
  const all = gaps
    .filter(({ growth }) => growth !== 0)
    .map((gap) => {
      const possible = possibleOwners(gap, axis, tracking);
      const likely = possible.filter((part) => !cleared.has(sideOf(part, gap)));
      return { gap, parts: likely.length > 0 ? likely : possible };
    });

  const gapCount = ({ key }: Part): number => all.filter(({ parts }) => parts.some((it) => it.key === key)).length;
  return all.map(({ gap, parts }) => {
    const most = Math.max(...parts.map(gapCount));
    return { gap, parts: parts.filter((part) => gapCount(part) === most) };
  });
}

function possibleOwners(gap: Gap, axis: Axis, tracking: Tracking): Part[] {
  const { container, range, growth } = gap;
  const isInGap = ({ bounds }: Part): boolean => lengthOf(common(rangeOf(bounds, axis), range)) > 0;
  const redrawn = container.all.filter((part) => tracking.redrawn.has(part) && isInGap(part));
  if (redrawn.length > 0) return redrawn;

  const changed = changedRange(gap, axis, tracking);
  if (growth < 0 && hadContent(gap, changed, axis, tracking)) return [];
  const byCode = [...groupBy(withRoomIn(container, changed, axis, tracking), ({ part }) => part.key).values()];
  const haveEnough = byCode.filter((alike) => alike.reduce((sum, { room }) => sum + room, 0) >= growth);
  return (haveEnough.length > 0 ? haveEnough : byCode).flat().map(({ part }) => part);
}

/** The parts that take up some of the range themselves, and not through their children. */
function withRoomIn(container: Part, range: Range, axis: Axis, { anchors }: Tracking): { part: Part; room: number }[] {
  // The room around the letters of a plain text changes only with them.
  const flexible = container.all.filter((part) => part.isSized || !anchors.has(part));
  return flexible.flatMap((part) => {
    const inner = part.children.map(({ bounds }) => rangeOf(bounds, axis));
    const pieces = uncovered(common(rangeOf(part.bounds, axis), range), inner);
    const room = pieces.reduce((sum, piece) => sum + lengthOf(piece), 0);
    return room > 0 ? [{ part, room }] : [];
  });
}

/** Narrows a gap down by the lines of pixels that are as they were, seen from each of its ends. */
function changedRange({ container, range, shifts, growth }: Gap, axis: Axis, { images }: Tracking): Range {
  const isKept = (position: number, shift: Shift): boolean =>
    images.matches(withRange(container.bounds, axis, { start: position, end: position + 1 }), shift);
  let keptUntil = range.start;
  while (keptUntil < range.end && isKept(keptUntil, shifts[0])) keptUntil++;
  let keptFrom = range.end;
  while (keptFrom > range.start && isKept(keptFrom - 1, shifts[1])) keptFrom--;
  const added = Math.max(0, growth);
  return common(range, { start: Math.min(keptUntil, keptFrom - added), end: Math.max(keptUntil + added, keptFrom) });
}

function hadContent({ container, shifts, growth }: Gap, changed: Range, axis: Axis, { images }: Tracking): boolean {
  const [shift] = shifts;
  const old = { start: changed.start - shift[axis], end: changed.end - shift[axis] - growth };
  const edgesNow = lengthOf(changed) > 0 ? EDGES_OF_A_STRIPE : 0;
  return images.oldEdgesIn(withRange(container.bounds, axis, old), axis) > EDGES_OF_A_STRIPE + edgesNow;
}
