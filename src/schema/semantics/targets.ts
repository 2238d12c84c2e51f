// Finds the name by which a step reaches an element. It must agree with Targets.kt, which goes the other way.
import type { Bounds, Element } from "../wire/semantics.ts";
import { areaOf } from "./bounds.ts";
import { flatten, hasState, type Placed } from "./tree.ts";

/** A place in the image. */
export interface Pixel {
  x: number;
  y: number;
}

interface Candidate {
  name: string;
  source: "tag" | "words" | "content";
}

/** A tag outlives a translation. A number breaks when a twin is added, and a field's content when it is edited. */
const PREFERENCE = ["tag", "words", "numbered tag", "numbered words", "content", "numbered content"];

/** The elements that show in a picture, in all of its windows. */
export class Targets {
  /** From back to front. */
  readonly visible: Placed[];

  constructor(roots: Element[]) {
    this.visible = flatten(roots).filter(({ element }) => areaOf(element.bounds) > 0);
  }

  /** The control that a touch there goes to. Where there is none, it is the innermost element with a name. */
  at(pixel: Pixel): Placed | undefined {
    const top = this.visible.findLast((placed) => !isWindow(placed) && isUnder(placed.element, pixel));
    return top && this.receiverOf(top);
  }

  /** A step touches the middle of its target, so that must be on this element and not on a button within it. */
  nameToTouch(subject: Placed): string | undefined {
    const wrapper = subject.ancestors.slice(-1).filter(({ children }) => children.length === 1);
    const candidates = [...this.partsOf(subject), ...wrapper].flatMap(candidatesOf);
    return this.best(candidates, ({ element }) => this.at(middleOf(element.bounds)) === subject);
  }

  /** `type:FIELD=TEXT` ends the name at the first `=`. */
  nameToTypeIn(field: Placed): string | undefined {
    const candidates = this.partsOf(field).flatMap(candidatesOf);
    const usable = candidates.filter(({ name }) => !name.includes("="));
    return this.best(usable, (target) => this.receiverOf(target) === field);
  }

  hasName(subject: Placed): boolean {
    return this.partsOf(subject).some((part) => candidatesOf(part).length > 0);
  }

  private receiverOf(placed: Placed): Placed | undefined {
    const lineage = [...placed.ancestors, placed.element];
    const receiver = lineage.findLast(isControl) ?? lineage.findLast((it) => candidatesOf(it).length > 0);
    return this.visible.find(({ element }) => element === receiver);
  }

  /** The element and what is in it, but for other controls. */
  private partsOf(subject: Placed): Element[] {
    const inside = this.visible.filter(({ ancestors }) => ancestors.includes(subject.element));
    return [subject, ...inside.filter((it) => this.receiverOf(it) === subject)].map(({ element }) => element);
  }

  private best(candidates: Candidate[], isRight: (target: Placed) => boolean): string | undefined {
    const ranked = candidates.flatMap(({ name, source }) => {
      const twins = this.named(name);
      const index = twins.findIndex(isRight);
      if (index < 0) return [];
      if (twins.length === 1) return { name, rank: PREFERENCE.indexOf(source) };
      const numbered = `${name}#${index + 1}`;
      // A text that reads "Add#2" would be taken in place of the second "Add".
      if (this.named(numbered).length > 0) return [];
      return { name: numbered, rank: PREFERENCE.indexOf(`numbered ${source}`) };
    });
    return ranked.sort((one, other) => one.rank - other.rank)[0]?.name;
  }

  /** Those in the front window that has any. An icon and its label count once, since they are one control. */
  private named(name: string): Placed[] {
    const all = this.visible.filter(({ element }) => candidatesOf(element).some((it) => it.name === name));
    const front = all.map(windowOf).at(-1);
    const inFront = all.filter((placed) => windowOf(placed) === front);
    const groups = inFront.map(mergedInto);
    return inFront.filter((placed, index) => groups.indexOf(mergedInto(placed)) === index);
  }
}

/** A button under `clearAndSetSemantics` has no actions. The room that Material keeps around it gives it away. */
export function isControl(element: Element): boolean {
  const { actions = [], touchBounds } = element;
  return actions.includes("click") || actions.includes("longClick") || isField(element) || touchBounds !== undefined;
}

export function isField(element: Element): boolean {
  return hasState(element, "editable");
}

function candidatesOf(element: Element): Candidate[] {
  const { testTag = "", text = "", label = "" } = element;
  const candidates: Candidate[] = [
    { name: testTag.trim(), source: "tag" },
    { name: text.trim(), source: isField(element) ? "content" : "words" },
    { name: label.trim(), source: "words" },
  ];
  return candidates.filter(({ name }) => name !== "");
}

/** On Desktop, the frame of a dialog or menu is as large as the screen. Only its content is in the way. */
function isWindow({ element, ancestors }: Placed): boolean {
  return ancestors.length === 0 || hasState(element, "dialog") || hasState(element, "popup");
}

function windowOf({ element, ancestors }: Placed): Element {
  return ancestors[0] ?? element;
}

function mergedInto({ element, ancestors }: Placed): Element {
  return [...ancestors, element].findLast(({ merges }) => merges) ?? element;
}

function isUnder({ bounds, touchBounds }: Element, pixel: Pixel): boolean {
  return contains(bounds, pixel) || (touchBounds !== undefined && contains(touchBounds, pixel));
}

function contains({ x, y, width, height }: Bounds, pixel: Pixel): boolean {
  return pixel.x >= x && pixel.x < x + width && pixel.y >= y && pixel.y < y + height;
}

function middleOf({ x, y, width, height }: Bounds): Pixel {
  return { x: x + width / 2, y: y + height / 2 };
}
