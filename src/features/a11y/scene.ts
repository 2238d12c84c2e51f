import type { Bitmap } from "../../lib/image/bitmap.ts";
import { areaOf } from "../../schema/semantics/bounds.ts";
import { flatten, hasState, type Placed } from "../../schema/semantics/tree.ts";
import type { Element } from "../../schema/wire/semantics.ts";

/** One image and what is known of it: all that a rule sees. */
export interface Scene {
  roots: Element[];
  pixels: Bitmap;
  /** Pixels per dp. A text's `fontSize` is in pixels as drawn, so it includes the preview's font scale. */
  density: number;
  isDark: boolean;
}

const CONTROL_ACTIONS = ["click", "longClick", "setText", "setProgress"];

/** Returns the frontmost dialog and the windows above it. Everything behind a dialog is dimmed and unreachable. */
export function reachableWindows(roots: Element[]): Element[] {
  const isDialog = (root: Element): boolean => flatten([root]).some(({ element }) => hasState(element, "dialog"));
  return roots.slice(Math.max(0, roots.findLastIndex(isDialog)));
}

/** The elements in sight that a person can operate. */
export function controlsOf(roots: Element[]): Placed[] {
  return flatten(roots).filter((placed) => {
    const { element } = placed;
    const isPresent = !hasState(element, "hidden") && areaOf(element.bounds) > 0;
    return isPresent && isOperable(element) && !isLink(placed) && !isTooltipAnchor(element);
  });
}

function isOperable({ actions = [] }: Element): boolean {
  return actions.some((action) => CONTROL_ACTIONS.includes(action));
}

/** Links are exempt, since their size and wording come from the surrounding sentence. */
function isLink({ ancestors }: Placed): boolean {
  const parent = ancestors.at(-1);
  return parent?.text !== undefined && !hasState(parent, "editable");
}

/** A tooltip anchor only adds a long click to the control inside it, so that control is checked instead. */
function isTooltipAnchor({ actions, children }: Element): boolean {
  return actions?.join() === "longClick" && flatten(children).some(({ element }) => isOperable(element));
}
