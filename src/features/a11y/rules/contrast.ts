import type { Finding } from "../../../schema/results/accessibility.ts";
import { areaOf, intersection, overlap, union } from "../../../schema/semantics/bounds.ts";
import { flatten, isWithin, type Placed, quote } from "../../../schema/semantics/tree.ts";
import type { Bounds, TextRun } from "../../../schema/wire/semantics.ts";
import { alphaOf, contrastRatio, hex } from "../colour.ts";
import type { Scene } from "../scene.ts";
import { readTextColours, type TextColours } from "../text-colours.ts";

/** WCAG 2, success criterion 1.4.3. Android reads its points as sp. */
const RATIOS = { normal: 4.5, large: 3 };
const LARGE_SP = { regular: 18, bold: 14 };
const BACKDROPS = { light: 0xffffff, dark: 0x121212 };
/** Emoji bring their own colours, and punctuation alone is decoration. */
const READABLE = /[\p{L}\p{N}]/u;

interface Shortfall extends TextColours {
  ratio: number;
  needed: number;
  area: Bounds;
}

/** Reports one finding for each text, about its worst run. WCAG exempts disabled elements. */
export function contrast(scene: Scene): Finding[] {
  const all = flatten(scene.roots);
  return all.flatMap((placed, index) => {
    const { text = "", textLayout } = placed.element;
    if (!textLayout || !READABLE.test(text) || isWithin(placed, "disabled")) return [];
    const later = all.slice(index + 1).filter((other) => mayCover(other, placed, textLayout.visible));
    const shortfalls = textLayout.runs.flatMap((run) => shortfallOf(run, textLayout.visible, later, scene) ?? []);
    const [worst] = shortfalls.toSorted((a, b) => a.ratio - b.ratio);
    return worst ? findingFor(text, worst, shortfalls.map(({ area }) => area).reduce(union)) : [];
  });
}

/** A window's root is as large as the screen, and draws nothing. */
function mayCover({ element, ancestors }: Placed, text: Placed, visible: Bounds): boolean {
  return ancestors.length > 0 && overlap(element.bounds, visible) > 0 && !ancestors.includes(text.element);
}

function shortfallOf(run: TextRun, visible: Bounds, later: Placed[], scene: Scene): Shortfall | undefined {
  const { pixels, density, isDark } = scene;
  const area = intersection(intersection(run.bounds, visible), {
    x: 0,
    y: 0,
    width: pixels.width,
    height: pixels.height,
  });
  // Skips a line that is mostly cut off, as at the edge of a list, since too little of its letters shows.
  if (areaOf(area) === 0 || area.height < run.fontSize / 2) return undefined;
  if (run.color !== undefined && alphaOf(run.color) === 0) return undefined;

  const mayBeCovered = later.some(({ element }) => overlap(element.bounds, area) > 0);
  const colours = readTextColours(run, {
    pixels,
    area,
    backdrop: isDark ? BACKDROPS.dark : BACKDROPS.light,
    mayBeCovered,
  });
  if (!colours) return undefined;
  const isLarge = Math.round((10 * run.fontSize) / density) / 10 >= (run.bold ? LARGE_SP.bold : LARGE_SP.regular);
  const needed = isLarge ? RATIOS.large : RATIOS.normal;
  const ratio = contrastRatio(colours.foreground, colours.background);
  return ratio < needed ? { ...colours, ratio, needed, area } : undefined;
}

function findingFor(
  text: string,
  { foreground, background, estimateReason, ratio, needed }: Shortfall,
  bounds: Bounds,
): Finding {
  // Rounded down, so that 4.499 does not read as 4.50.
  const shown = (Math.floor(ratio * 100) / 100).toFixed(2);
  const fact = `The text ${quote(text)} has a contrast of ${shown}:1 (${hex(foreground)} on ${hex(background)}) and needs ${needed}:1.`;
  const caveats = {
    transparent: " The preview has no background there, so that colour is assumed.",
    uneven: " Its background is uneven, so that is an estimate.",
  };
  const fix =
    estimateReason === "transparent"
      ? "Give the preview its real background. If this remains, change the text's colour."
      : "Move the two colours further apart, as a theme's pairs are, such as onSurface on surface.";
  return {
    rule: "contrast",
    level: estimateReason ? "warning" : "error",
    message: fact + (estimateReason ? caveats[estimateReason] : ""),
    fix,
    bounds,
  };
}
