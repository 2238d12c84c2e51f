// Validates and normalises the values of a matrix as users write them.

import { ExitCode, RunError } from "../../lib/errors.ts";
import { likelyMeant } from "../../lib/typos.ts";
import type { MatrixAxes, ScreenOptions, Theme } from "../../schema/options/matrix.ts";
import type { Failure } from "../../schema/results/failure.ts";
import { chooseDevice, DEVICE_NAMES } from "./device-choice.ts";
import { toLanguageTag } from "./locale.ts";
import { MAX_SIZE_DP } from "./screen.ts";
import type { Variation } from "./variation.ts";

const MAX_MATRIX_IMAGES = 1000;
const MIN_FONT_SCALE = 0.1;
const MAX_FONT_SCALE = 10;
const THEMES: Theme[] = ["light", "dark"];

type Axis = keyof Variation;

/** An axis that is absent or empty is not varied. */
export type Axes = { [Name in Axis]?: NonNullable<Variation[Name]>[] };

export interface WrittenAxes extends Omit<MatrixAxes, "themes"> {
  themes?: string[];
  widths?: number[];
  heights?: number[];
}

/** The axes in the order in which a matrix is listed. The last one changes fastest. */
const AXES: Axis[] = ["apiLevel", "locale", "device", "widthDp", "heightDp", "theme", "fontScale"];

/** `source` names where the values were written. Only the axes that are written are in the result. */
export function readAxes(written: WrittenAxes, source: string): { axes: Axes; refusal?: Failure } {
  let refusal: Failure | undefined;
  const read = <Written, Value>(
    noun: string,
    values: Written[] | undefined,
    parse: (value: Written) => Value | undefined,
    hint: (value: Written) => string,
  ): Value[] | undefined =>
    values?.flatMap((value) => {
      const parsed = parse(value);
      if (parsed !== undefined) return [parsed];
      refusal ??= { message: `The ${noun} "${value}" in ${source} is not valid.`, hint: hint(value) };
      return [];
    });

  const sizeHint = (): string => `Give a whole number of dp from 1 to ${MAX_SIZE_DP}.`;
  const all: Axes = {
    locale: read("locale", written.locales, toLanguageTag, () => "Write it as fr, pt-BR, pt-rBR, sr-Latn or en-XA."),
    device: read("device", written.devices, chooseDevice, deviceHint),
    widthDp: read("width", written.widths, toSize, sizeHint),
    heightDp: read("height", written.heights, toSize, sizeHint),
    theme: read("theme", written.themes, toTheme, () => `The themes are: ${THEMES.join(", ")}.`),
    fontScale: read("font scale", written.fontScales, toFontScale, fontScaleHint),
    apiLevel: written.apiLevels,
  };
  return { axes: Object.fromEntries(Object.entries(all).filter(([, values]) => values)), refusal };
}

/** Throws a usage error for a value that is not valid, and for too many of them. */
export function flagAxes({ locale, device, theme, fontScale, width, height }: ScreenOptions): Axes {
  const written = {
    locales: locale,
    devices: device,
    themes: theme,
    fontScales: fontScale,
    widths: width === undefined ? undefined : [width],
    heights: height === undefined ? undefined : [height],
  };
  const { axes, refusal = refuseCount(countOf(axes)) } = readAxes(written, "the flags");
  if (refusal) throw new RunError(ExitCode.usage, refusal.message, refusal.hint);
  return axes;
}

export function variesAnything(axes: Axes): boolean {
  return Object.values(axes).some((values) => values.length > 0);
}

export function countOf(axes: Axes): number {
  return AXES.reduce((count, axis) => count * Math.max(1, distinctValues(axes, axis).length), 1);
}

/** Returns every combination of values. With no axes, that is one empty variation. */
export function variationsOf(axes: Axes): Variation[] {
  let variations: Variation[] = [{}];
  for (const axis of AXES) {
    const values = distinctValues(axes, axis);
    if (values.length === 0) continue;
    variations = variations.flatMap((variation) => values.map((value) => ({ ...variation, [axis]: value })));
  }
  return variations;
}

export function refuseCount(images: number): Failure | undefined {
  if (images <= MAX_MATRIX_IMAGES) return undefined;
  const message = `The matrix has ${images.toLocaleString("en-US")} images for one preview, which is over the limit of 1,000.`;
  return { message, hint: "Give an axis fewer values, or split the preview." };
}

function distinctValues(axes: Axes, axis: Axis): Variation[Axis][] {
  const keyed = (axes[axis] ?? []).map((value) => [typeof value === "object" ? value.label : value, value] as const);
  return [...new Map(keyed).values()];
}

function toTheme(text: string): Theme | undefined {
  return THEMES.find((theme) => theme === text.toLowerCase());
}

function toSize(dp: number): number | undefined {
  return Number.isInteger(dp) && dp >= 1 && dp <= MAX_SIZE_DP ? dp : undefined;
}

function toFontScale(scale: number): number | undefined {
  return scale >= MIN_FONT_SCALE && scale <= MAX_FONT_SCALE ? scale : undefined;
}

function fontScaleHint(): string {
  return `Give a factor from ${MIN_FONT_SCALE} to ${MAX_FONT_SCALE}: 1.5 is 150%.`;
}

function deviceHint(written: string): string {
  const meant = likelyMeant(written.replace(/^(id|name):/, ""), DEVICE_NAMES);
  const all = `Give a spec such as spec:width=360dp,height=640dp,dpi=320, or one of: ${DEVICE_NAMES.join(", ")}.`;
  return meant ? `Did you mean ${meant}? ${all}` : all;
}
