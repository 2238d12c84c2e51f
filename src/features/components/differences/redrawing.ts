// Finds the parts that look different, each as far out as the change goes.
import type { Part } from "./parts.ts";
import { distance, moved, NO_SHIFT, type Shift } from "./ranges.ts";
import type { Tracking } from "./tracking.ts";

/** With this share of its own pixels changed, a part has a new background, and all on it is new for that reason. */
const MOST = 0.5;

/**
 * @param resized The parts whose size has changed. Their own pixels, and those of the parts around them, cannot be held
 * against the old ones.
 */
export function redrawnParts(tracking: Tracking, resized: Part[]): Part[] {
  const reshaped = new Set(resized.flatMap(({ lineage }) => lineage));
  const search = (part: Part): Part[] => {
    if (tracking.redrawn.has(part)) return [part];
    if (tracking.anchors.has(part)) return [];
    const share = reshaped.has(part) ? 0 : changedShareOf(part, tracking);
    if (share > MOST || isAllRedrawn(part, tracking)) return [part];
    const inside = part.children.flatMap(search);
    // Once something has another size, edges shift wherever a layout stretches with it.
    return inside.length === 0 && share > 0 && resized.length === 0 ? [part] : inside;
  };
  return search(tracking.root);
}

function isAllRedrawn(part: Part, tracking: Tracking): boolean {
  const holdsRedrawn = ({ all }: Part): boolean => all.some((it) => tracking.redrawn.has(it));
  const kinds = new Set(part.children.filter(holdsRedrawn).map(({ key }) => key));
  return kinds.size > 1 && tracking.anchorsIn(part).length === 0;
}

/** Of the pixels that a part draws itself, such as its background and its border. */
function changedShareOf(part: Part, tracking: Tracking): number {
  const shifts = tracking.anchorsIn(part).map(({ shift }) => shift);
  const [first] = shifts;
  if (first && shifts.some((shift) => distance(shift, first) > 0)) return 0;

  const { covers } = part;
  const inner = part.children.flatMap(({ all }) => all.map(({ bounds }) => bounds));
  const shareAt = (shift: Shift): number =>
    tracking.images.changedShare(part.bounds, shift, [...inner, ...covers, ...covers.map((it) => moved(it, shift))]);
  const likely = first ? [first] : [...tracking.shiftsAround(part), NO_SHIFT, tracking.images.growth];
  const distinct = likely.filter((shift, index) => likely.findIndex((it) => distance(it, shift) === 0) === index);
  return Math.min(...distinct.map(shareAt));
}
