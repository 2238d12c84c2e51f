import { plural } from "../../../lib/text.ts";
import type { Finding } from "../../../schema/results/accessibility.ts";
import { areaOf, intersection, union } from "../../../schema/semantics/bounds.ts";
import { flatten, hasState, isWithin, type Placed, quote } from "../../../schema/semantics/tree.ts";
import type { Element, TextLayout } from "../../../schema/wire/semantics.ts";

/** In ems. A line has about this much blank room above and below its letters. */
const VERTICAL_SLACK = 0.25;
const HORIZONTAL_SLACK = 0.1;

const MORE_ROOM =
  "Let the text wrap and its container grow: use heightIn(min) or widthIn(min) in place of a fixed size.";

/** Text that is cut off is an error. An ellipsis is a warning, unless it comes after the lines that the text asks for. */
export function clippedText(roots: Element[]): Finding[] {
  return flatten(roots).flatMap((placed) => {
    const { text, textLayout: layout } = placed.element;
    // A text field scrolls to its cursor.
    if (!layout || !text?.trim() || hasState(placed.element, "editable")) return [];
    if (isOutOfSight(placed, layout)) return [];

    const shortfall = shortfallOf(layout);
    const cut = (layout.overflow !== "ellipsis" && shortfall) || cutByParent(placed, layout);
    const common = { rule: "clipped-text", bounds: areaOf(layout.visible) > 0 ? layout.visible : layout.box } as const;
    if (cut) {
      return { ...common, level: "error", message: `The text ${quote(text)} is cut off: ${cut}.`, fix: MORE_ROOM };
    }
    if (!shortfall || isIntended(layout)) return [];
    const fix = "Allow more lines, or make sure that the whole text can be read elsewhere.";
    return { ...common, level: "warning", message: `The text ${quote(text)} ends in an ellipsis: ${shortfall}.`, fix };
  });
}

/**
 * Whether the text is off screen, as in a closed drawer. Text squeezed to zero size in a visible parent does not count.
 */
function isOutOfSight({ ancestors }: Placed, { box, visible }: TextLayout): boolean {
  if (areaOf(box) > 0) return areaOf(visible) === 0;
  return ancestors.some(({ bounds, fullBounds }) => areaOf(bounds) === 0 && fullBounds && areaOf(fullBounds) > 0);
}

function isIntended({ box, maxLines, neededLines, neededWidth, neededHeight }: TextLayout): boolean {
  if (areaOf(box) === 0) return false;
  if (neededWidth > box.width && neededHeight <= box.height) return true;
  const shownLines = Math.round(box.height / (neededHeight / neededLines));
  return maxLines !== undefined && shownLines >= Math.min(maxLines, neededLines);
}

function shortfallOf(layout: TextLayout): string | undefined {
  const { box, neededWidth, neededHeight, neededLines, maxLines } = layout;
  const em = emOf(layout);
  if (maxLines !== undefined && neededLines > maxLines && box.width > 0) {
    return `it needs ${plural(neededLines, "line")} and maxLines is ${maxLines}`;
  }
  if (layout.overflow === "visible") return undefined;
  if (areaOf(box) === 0) return "it has no room at all";
  if (neededWidth - box.width > HORIZONTAL_SLACK * em) {
    return `it needs a width of ${neededWidth} px and has ${box.width}`;
  }
  if (neededHeight - box.height > VERTICAL_SLACK * em) {
    return `it needs a height of ${neededHeight} px and has ${box.height}`;
  }
  return undefined;
}

/** Describes how the parent clips the text. Clipping along a scrolling axis is fine, since the rest can be reached. */
function cutByParent(placed: Placed, layout: TextLayout): string | undefined {
  const lines = layout.runs.map(({ bounds }) => intersection(bounds, layout.box)).filter((line) => areaOf(line) > 0);
  if (lines.length === 0) return undefined;
  const drawn = lines.reduce(union);
  const shown = intersection(drawn, layout.visible);
  const em = emOf(layout);
  if (drawn.width - shown.width > HORIZONTAL_SLACK * em && !isWithin(placed, "scrollsHorizontally")) {
    return `only ${shown.width} px of its width of ${drawn.width} are inside its parent`;
  }
  if (drawn.height - shown.height > VERTICAL_SLACK * em && !isWithin(placed, "scrollsVertically")) {
    return `only ${shown.height} px of its height of ${drawn.height} are inside its parent`;
  }
  return undefined;
}

function emOf({ runs }: TextLayout): number {
  return Math.max(1, ...runs.map(({ fontSize }) => fontSize));
}
