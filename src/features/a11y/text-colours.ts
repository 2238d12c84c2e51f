// Reads the colour of a run of text, and of what is behind it, from the pixels. The style alone would miss a faded layer.
import type { Bitmap } from "../../lib/image/bitmap.ts";
import { areaOf } from "../../schema/semantics/bounds.ts";
import type { Bounds, TextRun } from "../../schema/wire/semantics.ts";
import { alphaOf, contrastRatio, distance, luminance, over } from "./colour.ts";

/** Colours this close count as the same, to allow for rounding. */
const SAME_COLOUR_DISTANCE = 3;
/** A plain background always covers at least this share of a line of text. */
const MIN_BACKGROUND_SHARE = 0.35;
/** From this font size in pixels, strokes fill whole pixels. Smaller text may only tint them. */
const SOLID_FONT_SIZE = 40;
/** Small text is taken to have its style's colour if its pixels get this far from the background towards it. */
const MIN_TINT = 0.55;

export interface TextColours {
  foreground: number;
  background: number;
  /** Why the background is only an estimate. */
  estimateReason?: "transparent" | "uneven";
}

export interface Sample {
  pixels: Bitmap;
  area: Bounds;
  /** The colour assumed behind transparent pixels. */
  backdrop: number;
  /** Something is drawn later in the same place, and may hide the text. */
  mayBeCovered: boolean;
}

/** Undefined when the text does not show, or its colours cannot be told. */
export function readTextColours(run: TextRun, sample: Sample): TextColours | undefined {
  const counts = histogram(sample);
  const [commonest = 0, count = 0] = [...counts].reduce((most, entry) => (entry[1] > most[1] ? entry : most));
  if (count < MIN_BACKGROUND_SHARE * areaOf(sample.area)) return onUnevenBackground(run, sample, counts);

  const background = over(commonest, sample.backdrop);
  const colours = [...counts.keys()].map((argb) => over(argb, sample.backdrop));
  const foreground = foregroundAmong(colours, background, run, sample.mayBeCovered);
  return foreground === undefined
    ? undefined
    : { foreground, background, estimateReason: alphaOf(commonest) < 1 ? "transparent" : undefined };
}

function foregroundAmong(
  colours: number[],
  background: number,
  run: TextRun,
  mayBeCovered: boolean,
): number | undefined {
  const strongest = colours.reduce((best, colour) =>
    contrastRatio(colour, background) > contrastRatio(best, background) ? colour : best,
  );
  const drawn = distance(strongest, background);
  if (run.color === undefined) return drawn > SAME_COLOUR_DISTANCE && !mayBeCovered ? strongest : undefined;

  const styled = over(run.color, background);
  const expected = distance(styled, background);
  if (expected > SAME_COLOUR_DISTANCE && colours.some((colour) => distance(colour, styled) <= SAME_COLOUR_DISTANCE))
    return styled;
  if (mayBeCovered) return undefined;
  // The text either has the same colour as its background, or is not drawn at all.
  if (drawn <= SAME_COLOUR_DISTANCE) return expected <= SAME_COLOUR_DISTANCE ? styled : undefined;
  const isTint = run.fontSize < SOLID_FONT_SIZE && drawn <= expected && drawn >= MIN_TINT * expected;
  return isTint ? styled : strongest;
}

/** For a photo or a gradient, compares the style's colour with the median of the other pixels. */
function onUnevenBackground({ color }: TextRun, sample: Sample, counts: Map<number, number>): TextColours | undefined {
  if (color === undefined || sample.mayBeCovered) return undefined;
  const shades = [...counts].map(([argb, count]) => ({ colour: over(argb, sample.backdrop), count }));
  const others = shades.filter(({ colour }) => distance(colour, over(color, colour)) > SAME_COLOUR_DISTANCE);
  const ranked = others.map((shade) => ({ ...shade, rank: luminance(shade.colour) })).sort((a, b) => a.rank - b.rank);
  let left = ranked.reduce((sum, { count }) => sum + count, 0) / 2;
  for (const { colour, count } of ranked) {
    left -= count;
    if (left <= 0) return { foreground: over(color, colour), background: colour, estimateReason: "uneven" };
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
