// Names the code behind a difference. A golden is only pixels, so all is worked out from the two images and the new
// image's components. That holds for any golden, on any machine.
import { groupBy } from "../../../lib/lists.ts";
import { BASELINE_DPI } from "../../../pipeline/plan/device.ts";
import type { Cause } from "../../../schema/results/causes.ts";
import type { ImagePair } from "./image-pair.ts";
import type { Part } from "./parts.ts";
import { distance, NO_SHIFT } from "./ranges.ts";
import { redrawnParts } from "./redrawing.ts";
import { type Length, type PartChange, resizedParts } from "./resizing.ts";
import { Tracking } from "./tracking.ts";

const MAX_CAUSES = 5;
const REDRAWN = "is drawn differently";

export function causesOf(root: Part, images: ImagePair, dpi: number): Cause[] {
  const length: Length = (pixels) => `${Math.max(1, Math.round((Math.abs(pixels) * BASELINE_DPI) / dpi))} dp`;
  const tracking = new Tracking(root, images);
  const resized = [...resizedParts("y", tracking, length), ...resizedParts("x", tracking, length)];
  const redrawn = redrawnParts(
    tracking,
    resized.map(({ part }) => part),
  );
  const isInRedrawn = ({ part }: PartChange): boolean => redrawn.some((it) => part.parent?.lineage.includes(it));
  const changes = [...redrawn.map((part) => ({ part, words: REDRAWN })), ...resized.filter((it) => !isInRedrawn(it))];
  const found = changes.length > 0 ? changes : movedParts(root, tracking, length);
  const named = found.length > 0 ? found : [{ part: root, words: REDRAWN }];
  const byCode = [...groupBy(named, ({ part }) => part.key).values()];
  return byCode.slice(0, MAX_CAUSES).flatMap(joined);
}

/** The outermost parts that have moved as a whole. They are named only if nothing else explains it. */
function movedParts(part: Part, tracking: Tracking, length: Length): PartChange[] {
  const shifts = tracking.anchorsIn(part).map(({ shift }) => shift);
  const [first = NO_SHIFT] = shifts;
  if (shifts.some((shift) => distance(shift, first) > 0)) {
    return part.children.flatMap((child) => movedParts(child, tracking, length));
  }
  const ways = [
    ...(first.x === 0 ? [] : [`${length(first.x)} ${first.x > 0 ? "right" : "left"}`]),
    ...(first.y === 0 ? [] : [`${length(first.y)} ${first.y > 0 ? "down" : "up"}`]),
  ];
  return ways.length > 0 ? [{ part, words: `has moved ${ways.join(" and ")}` }] : [];
}

/** One sentence for all that has happened to one line of code. */
function joined(changes: PartChange[]): Cause[] {
  const phrases = [...new Set(changes.map(({ words }) => words))];
  const words = phrases.join(", and ");
  return changes.slice(0, 1).map(({ part }) => ({ ...part.code, bounds: part.bounds, words }));
}
