// Reads `@PreviewMatrix` and `@AutoPreview`. Unrelated arguments from a wrapping annotation are ignored.

import { unlessEmpty } from "../../lib/lists.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { OptionAnnotation, PreviewParams } from "../../schema/wire/declaration.ts";
import { isMatrixOption, MATRIX_PARAMETERS, samplesClassOf } from "../discover/source/library/options.ts";
import { type Axes, readAxes, type WrittenAxes } from "./axes.ts";

const WHITE = 0xffffffff;
/**
 * Matches names such as `en · Phone · Dark`, which the AutoPreview processor gives to the previews that it generates.
 */
const GENERATED_NAME = / · \w+ · (Light|Dark)$/;

export interface AnnotatedMatrix {
  axes: Axes;
  /** The JVM name of the object that holds the samples. */
  samplesFrom?: string;
  refusal?: Failure;
}

/** Returns a function's matrix and the previews that it varies. A function with a matrix has at least one preview. */
export function planMatrix(
  previews: PreviewParams[],
  options: OptionAnnotation[],
): { previews: PreviewParams[]; matrix?: AnnotatedMatrix } {
  const annotations = options.filter(hasMatrixShape);
  if (annotations.length === 0) return { previews };

  const written = annotations.map(writtenAxes);
  const joined: WrittenAxes = {
    locales: union(written.map(({ locales }) => locales)),
    devices: union(written.map(({ devices }) => devices)),
    themes: union(written.map(({ themes }) => themes)),
    fontScales: union(written.map(({ fontScales }) => fontScales)),
  };
  const matrix = { ...readAxes(joined, `@${annotations[0]?.name}`), samplesFrom: samplesClassOf(annotations) };

  const auto = annotations.find(({ name }) => name === "AutoPreview");
  const own = auto ? previews.filter(({ name = "" }) => !GENERATED_NAME.test(name)) : previews;
  return { previews: own.length > 0 ? own : [auto ? impliedPreview(auto) : {}], matrix };
}

function hasMatrixShape({ name, arguments: given }: OptionAnnotation): boolean {
  if (!isMatrixOption(name)) return false;
  const names = Object.keys(given);
  // The real `@AutoPreview` always has samples, so one with no arguments is an unrelated multipreview.
  if (names.length === 0) return name === "PreviewMatrix";
  const { locales = [], devices = [], themes = [], fontScales = [] } = given;
  return (
    names.some((parameter) => MATRIX_PARAMETERS.has(parameter)) &&
    [locales, devices, themes].every((list) => Array.isArray(list) && list.length === texts(list).length) &&
    Array.isArray(fontScales)
  );
}

function writtenAxes({ name, arguments: given }: OptionAnnotation): WrittenAxes {
  const locales = texts(given.locales);
  const devices = texts(given.devices);
  const themes = texts(given.themes);
  const fontScales = [given.fontScales].flat().filter((scale) => typeof scale === "number");
  if (name !== "AutoPreview") return { locales, devices, themes, fontScales };
  return {
    locales: union([locales, texts(given.locale)]) ?? ["en"],
    devices: union([devices]) ?? ["phone"],
    themes: union([themes]) ?? ["light", "dark"],
    fontScales,
  };
}

function impliedPreview({ arguments: { backgroundColor, showSystemUi } }: OptionAnnotation): PreviewParams {
  const hasBackground = typeof backgroundColor === "number" && backgroundColor !== WHITE;
  return { showSystemUi: showSystemUi === true, ...(hasBackground ? { showBackground: true, backgroundColor } : {}) };
}

function texts(value: unknown): string[] {
  return [value].flat().filter((item) => typeof item === "string");
}

/** Undefined for no values: an annotation's empty array leaves that axis to the settings. */
function union<T>(lists: (T[] | undefined)[]): T[] | undefined {
  const values = lists.flatMap((list) => list ?? []);
  return unlessEmpty(values);
}
