// Pairs previews that have no golden with the orphans that they continue. Names come before pixels throughout, so that
// two variants whose images were swapped by mistake show as changed, and not as renamed.
import { likeness } from "../../lib/image/sketch.ts";
import { groupBy } from "../../lib/lists.ts";
import { type Candidate, haveLikeNames, stemOf, type Traits, traitsOf } from "./candidates.ts";
import { clearWinners, partition, type Sides } from "./matching.ts";

/** How alike two images must be if nothing else connects them but their source file. */
const ALIKE = 0.5;
/** How alike they must be if their names are alike too. */
const SOMEWHAT_ALIKE = 0.15;

type Key = (traits: Traits) => (string | undefined)[];

const SAME_FUNCTION: Key[] = [(it) => [it.module, it.path], (it) => [it.module, it.inFile]];
const MOVED_FUNCTION: Key[] = [
  (it) => [it.path],
  (it) => [it.inFile],
  (it) => [stemOf(it) === "" ? undefined : it.functionName],
];
const SAME_VARIANT: Key[] = [
  (it) => [it.labels, it.index, it.pixels],
  (it) => [it.labels, it.index],
  // A provider's value keeps its display name when the values are reordered.
  (it) => [it.labels],
];

/** Gives the index of each newcomer's orphan. Where that is unclear, it has none. */
export function pairRenames(orphans: Candidate[], newcomers: Candidate[]): (number | undefined)[] {
  const sides = { before: orphans.map(traitsOf), after: newcomers.map(traitsOf) };
  const pairing = new Pairing();
  for (const ofPlatform of partition(sides, ({ platform }) => [platform])) pairing.pairAll(ofPlatform);
  const indexes = new Map<Traits | undefined, number>(sides.before.map((orphan, index) => [orphan, index]));
  return sides.after.map((newcomer) => indexes.get(pairing.partners.get(newcomer)));
}

class Pairing {
  /** Holds each pair in both directions. */
  readonly partners = new Map<Traits, Traits>();

  pairAll(all: Sides<Traits>): void {
    const movable = filtered(all, ({ hasLastingFunction }) => !hasLastingFunction);
    for (const key of SAME_FUNCTION) this.forEachPart(all, key, (part) => this.pairVariants(part));
    for (const key of MOVED_FUNCTION) this.forEachPart(movable, key, (part) => this.pairVariants(part));
    for (const evidence of [shareImageAndFile, shareImage, lookAlike]) {
      const { before, after } = this.unpaired(movable);
      const functions = { before: byFunction(before), after: byFunction(after) };
      for (const [old, renamed] of clearWinners(functions, evidence))
        this.pairVariants({ before: old, after: renamed });
    }
    // What is left may be an annotation that has gone to another function.
    this.forEachPart(
      all,
      ({ pixels }) => [pixels],
      (part) => {
        if (part.before.every(isDistinctive)) this.pairIfAlone(part);
      },
    );
  }

  /** Both sides are of one function. */
  private pairVariants(sides: Sides<Traits>): void {
    for (const key of SAME_VARIANT) this.forEachPart(sides, key, (part) => this.pairIfAlone(part));
    // These are the cells of one preview, in a new or changed matrix.
    this.forEachPart(
      sides,
      (it) => [it.plainHash, it.index],
      (cells) => this.pairByImage(cells),
    );
    this.pairEqualImages(sides);
    // An argument that is part of the label has changed.
    this.forEachPart(
      sides,
      (it) => [it.index, it.cellHash],
      (part) => this.pairIfAlone(part),
    );
    this.pairByImage(sides);
  }

  private pairByImage(sides: Sides<Traits>): void {
    this.pairEqualImages(sides);
    const left = this.unpaired(sides);
    // An image that another shard renders might be the better match.
    if (left.after.some(({ pixels }) => pixels === undefined)) return;
    const scoreOf = (one: Traits, other: Traits): number => atLeast(SOMEWHAT_ALIKE, likenessOf(one, other));
    for (const [before, after] of clearWinners(left, scoreOf)) this.pair(before, after);
  }

  /** Among equal images of one function, any choice is as good as another. */
  private pairEqualImages(sides: Sides<Traits>): void {
    this.forEachPart(
      sides,
      ({ pixels }) => [pixels],
      ({ before, after }) => {
        for (const [index, orphan] of before.entries()) this.pair(orphan, after[index]);
      },
    );
  }

  private pairIfAlone({ before, after }: Sides<Traits>): void {
    if (before.length === 1 && after.length === 1) this.pair(before[0], after[0]);
  }

  private pair(orphan: Traits | undefined, newcomer: Traits | undefined): void {
    if (orphan && newcomer) this.partners.set(orphan, newcomer).set(newcomer, orphan);
  }

  private forEachPart(sides: Sides<Traits>, key: Key, action: (part: Sides<Traits>) => void): void {
    for (const part of partition(this.unpaired(sides), key)) action(part);
  }

  private unpaired(sides: Sides<Traits>): Sides<Traits> {
    return filtered(sides, (it) => !this.partners.has(it));
  }
}

function filtered({ before, after }: Sides<Traits>, keeps: (traits: Traits) => boolean): Sides<Traits> {
  return { before: before.filter(keeps), after: after.filter(keeps) };
}

function byFunction(images: Traits[]): Traits[][] {
  return [...groupBy(images, ({ module, inFile }) => `${module} ${inFile}`).values()];
}

function shareImageAndFile(before: Traits[], after: Traits[]): number {
  return Number(before[0]?.file === after[0]?.file && sharedImages(before, after).length > 0);
}

function shareImage(before: Traits[], after: Traits[]): number {
  return Number(sharedImages(before, after).some(isDistinctive));
}

function sharedImages(before: Traits[], after: Traits[]): Traits[] {
  return before.filter(({ pixels }) => pixels !== undefined && after.some((other) => other.pixels === pixels));
}

/** Two previews that draw nothing have no more in common than that. */
function isDistinctive(traits: Traits): boolean {
  return traits.sketch()?.isBlank === false;
}

/** Compares one image of each function, with the same labels if there are such. */
function lookAlike(before: Traits[], after: Traits[]): number {
  const [part] = partition({ before, after }, ({ labels, index }) => [labels, index]);
  const [one, other] = [(part?.before ?? before)[0], (part?.after ?? after)[0]];
  if (!one || !other) return 0;
  const hints = Number(one.file === other.file) + Number(haveLikeNames(one, other));
  return hints === 0 ? 0 : atLeast(hints === 2 ? SOMEWHAT_ALIKE : ALIKE, likenessOf(one, other));
}

function likenessOf(one: Traits, other: Traits): number {
  const [first, second] = [one.sketch(), other.sketch()];
  return first && second ? likeness(first, second) : 0;
}

function atLeast(threshold: number, score: number): number {
  return score >= threshold ? score : 0;
}
