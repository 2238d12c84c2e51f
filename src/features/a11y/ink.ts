// Reads the colour of a run of text, and of what is behind it, from the pixels. The style alone would miss a faded layer.
import type { Bitmap } from "../../lib/image/bitmap.ts";
import { areaOf } from "../../schema/semantics/bounds.ts";
import type { Bounds, TextRun } from "../../schema/wire/semantics.ts";
import { alphaOf, contrastRatio, distance, luminance, over } from "./colour.ts";

/** Colours this close are one colour, but for rounding. */
const SAME = 3;
/** Letters never cover so much of a line that a plain background has less than this. */
const PLAIN_SHARE = 0.35;
/** In pixels. A stroke of larger text fills some pixels, and one of smaller text may only tint them. */
const SOLID_FONT_SIZE = 40;
/** Small text that comes this near its style's colour is taken to have it. */
const TINT = 0.55;

export interface Reading {
  ink: number;
  background: number;
  /** Why the background is only an estimate. */
  doubt?: "transparent" | "uneven";
}

export interface Sample {
  pixels: Bitmap;
  area: Bounds;
  /** Stands behind what is transparent. */
  backdrop: number;
  /** Something is drawn later in the same place, and may hide the text. */
  mayBeCovered: boolean;
}

/** Undefined when the text does not show, or its colours cannot be told. */
export function readInk(run: TextRun, sample: Sample): Reading | undefined {
  const counts = histogram(sample);
  const [commonest = 0, count = 0] = [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
  if (count < PLAIN_SHARE * areaOf(sample.area)) return onUnevenBackground(run, sample, counts);

  const background = over(commonest, sample.backdrop);
  const colours = [...counts.keys()].map((argb) => over(argb, sample.backdrop));
  const ink = inkAmong(colours, background, run, sample.mayBeCovered);
  return ink === undefined ? undefined : { ink, background, doubt: alphaOf(commonest) < 1 ? "transparent" : undefined };
}

function inkAmong(colours: number[], background: number, run: TextRun, mayBeCovered: boolean): number | undefined {
  const strongest = colours.reduce((best, colour) =>
    contrastRatio(colour, background) > contrastRatio(best, background) ? colour : best,
  );
  const drawn = distance(strongest, background);
  if (run.color === undefined) return drawn > SAME && !mayBeCovered ? strongest : undefined;

  const styled = over(run.color, background);
  const expected = distance(styled, background);
  if (expected > SAME && colours.some((colour) => distance(colour, styled) <= SAME)) return styled;
  if (mayBeCovered) return undefined;
  // Either it has its background's colour, or it is not drawn at all.
  if (drawn <= SAME) return expected <= SAME ? styled : undefined;
  const isTint = run.fontSize < SOLID_FONT_SIZE && drawn <= expected && drawn >= TINT * expected;
  return isTint ? styled : strongest;
}

/** On a photo or a gradient: the style's colour against the median of the rest. */
function onUnevenBackground({ color }: TextRun, sample: Sample, counts: Map<number, number>): Reading | undefined {
  if (color === undefined || sample.mayBeCovered) return undefined;
  const shades = [...counts].map(([argb, count]) => ({ colour: over(argb, sample.backdrop), count }));
  const others = shades.filter(({ colour }) => distance(colour, over(color, colour)) > SAME);
  const ranked = others.map((shade) => ({ ...shade, rank: luminance(shade.colour) })).sort((a, b) => a.rank - b.rank);
  let left = ranked.reduce((sum, { count }) => sum + count, 0) / 2;
  for (const { colour, count } of ranked) {
    left -= count;
    if (left <= 0) return { ink: over(color, colour), background: colour, doubt: "uneven" };
  }
  return undefined;
}

/** How many pixels have each ARGB. */
function histogram({ pixels, area }: Sample): Map<number, number> {
  const counts = new Map<number, number>();
  for (let y = area.y; y < area.y + area.height; y++) {
    for (let x = area.x; x < area.x + area.width; x++) {
      const rgba = pixels.data.readUInt32BE((y * pixels.width + x) * 4);
      const argb = ((rgba << 24) | (rgba >>> 8)) >>> 0;
      counts.set(argb, (counts.get(argb) ?? 0) + 1);
    }
  }
  return counts;
}
