// Finds each text, icon and picture of the new image in the old one.
import { areaOf, intersection, overlap, union } from "../../../schema/semantics/bounds.ts";
import type { Bounds } from "../../../schema/wire/semantics.ts";
import type { ImagePair } from "./image-pair.ts";
import type { Part } from "./parts.ts";
import { distance, moved, NO_SHIFT, type Shift } from "./ranges.ts";

/** A leaf whose pixels are in the old image too. */
export interface Anchor {
  ink: Bounds;
  shift: Shift;
}

interface Match extends Anchor {
  leaf: Part;
  /** How far it is from where its neighbours would have it. */
  surprise: number;
}

export class Tracking {
  readonly anchors = new Map<Part, Anchor>();
  /** The leaves with pixels that the old image does not have. A leaf of one colour is neither this nor an anchor. */
  readonly redrawn = new Set<Part>();
  private readonly order: Part[];

  constructor(
    readonly root: Part,
    readonly images: ImagePair,
  ) {
    this.order = root.all;
    const inked = this.order.flatMap((leaf) => {
      const ink = leaf.isLeaf ? images.inkIn(leaf.bounds) : undefined;
      return ink ? [{ leaf, ink }] : [];
    });
    for (const { leaf, ink, shift } of this.match(inked)) this.anchors.set(leaf, { ink, shift });
    for (const { leaf, ink } of inked) {
      if (!this.anchors.has(leaf) && !this.isPartlyHidden(leaf, ink)) this.redrawn.add(leaf);
    }
  }

  anchorsIn(part: Part): Anchor[] {
    return part.all.flatMap((it) => this.anchors.get(it) ?? []);
  }

  /** The shifts of the anchors before and after a part. */
  shiftsAround(part: Part): Shift[] {
    const position = this.order.indexOf(part);
    const isAnchor = (it: Part): boolean => this.anchors.has(it);
    const neighbours = [this.order.slice(0, position).findLast(isAnchor), this.order.slice(position).find(isAnchor)];
    return neighbours.map((it) => (it && this.anchors.get(it)?.shift) ?? NO_SHIFT);
  }

  /** A leaf that the old image has several times, such as an icon in a list, goes with its neighbours. */
  private match(inked: { leaf: Part; ink: Bounds }[]): Match[] {
    const sought = inked.map((it) => ({ ...it, shifts: this.images.search(it.ink) }));
    const unique = sought.flatMap(({ shifts: [shift, ...others], ...it }) =>
      shift && others.length === 0 ? [{ ...it, shift, surprise: distance(shift, NO_SHIFT) }] : [],
    );
    const certain = new Map(withoutRivals(unique).map(({ leaf, shift }) => [leaf, shift]));

    const matches: Match[] = [];
    for (const [index, { leaf, ink, shifts }] of sought.entries()) {
      const next = sought.slice(index + 1).find((it) => certain.has(it.leaf));
      const expected = [matches.at(-1)?.shift ?? NO_SHIFT, (next && certain.get(next.leaf)) ?? NO_SHIFT];
      const surpriseOf = (shift: Shift): number => Math.min(...expected.map((it) => distance(it, shift)));
      const possible = [...shifts, ...expected.filter((it) => this.images.matches(ink, it))];
      const [shift] = possible.sort((a, b) => surpriseOf(a) - surpriseOf(b));
      if (shift) matches.push({ leaf, ink, shift, surprise: surpriseOf(shift) });
    }
    return withoutRivals(matches);
  }

  /**
   * Whether it is as it was wherever both images show it alone. A list may have scrolled it into sight, something may
   * cover it, or it is transparent and what is under it has moved.
   */
  private isPartlyHidden(leaf: Part, ink: Bounds): boolean {
    const [shift = NO_SHIFT] = this.shiftsAround(leaf);
    const { covers } = leaf;
    const viewport = leaf.lineage.find(({ scrolls }) => scrolls)?.bounds;
    const seen = viewport ? intersection(ink, moved(viewport, shift)) : ink;
    const masks = [...covers, ...covers.map((it) => moved(it, shift))];
    const mayBeHidden = covers.length > 0 || distance(shift, NO_SHIFT) > 0;
    if (mayBeHidden && this.images.changedShare(seen, shift, masks) === 0) return true;

    const moving = [...this.anchors.values()].filter((it) => distance(it.shift, NO_SHIFT) > 0);
    const swept = moving.filter((it) => overlap(it.ink, ink) > 0).map((it) => union(it.ink, oldPlace(it)));
    return swept.length > 0 && this.images.changedShare(ink, NO_SHIFT, swept) === 0;
  }
}

function oldPlace({ ink, shift }: Anchor): Bounds {
  return moved(ink, { x: -shift.x, y: -shift.y });
}

/** Old pixels belong to one leaf: the larger, since a digit is also found in a number, and else the less surprising. */
function withoutRivals(matches: Match[]): Match[] {
  const areRivals = (a: Match, b: Match): boolean =>
    distance(a.shift, b.shift) > 0 && overlap(oldPlace(a), oldPlace(b)) > areaOf(a.ink) / 2;
  const kept: Match[] = [];
  for (const match of matches.toSorted((a, b) => areaOf(b.ink) - areaOf(a.ink) || a.surprise - b.surprise)) {
    if (!kept.some((other) => areRivals(match, other))) kept.push(match);
  }
  return kept;
}
