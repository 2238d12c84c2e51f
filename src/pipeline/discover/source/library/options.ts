import type { Token } from "../../../../lib/kotlin/lexer.ts";
import type { OptionAnnotation } from "../../../../schema/wire/declaration.ts";

/** An annotation's parameter, as far as reading positional arguments needs it. */
export interface OptionParameter {
  name: string;
  isVararg?: boolean;
  defaultValue?: Token[];
}

const named = (...names: string[]): OptionParameter[] => names.map((name) => ({ name }));

/** The annotations that tune a preview, with the parameters that they have where the project does not declare them. */
const OPTIONS = {
  CaptureAt: [{ name: "millis", isVararg: true }],
  CaptureAnimation: named("fromMillis", "toMillis", "frameMillis"),
  CaptureAfter: [{ name: "steps", isVararg: true }, ...named("name", "animated")],
  CaptureScroll: [{ name: "positions", isVararg: true }, ...named("maxScrollPx", "horizontal")],
  ScrollingPreview: named("modes", "maxScrollPx", "reduceMotion", "axis", "frameIntervalMs"),
  RoboComposePreviewOptions: named("manualClockOptions"),
  PreviewScreenshot: named("renderDelay"),
} satisfies Record<string, OptionParameter[]>;

export type OptionName = keyof typeof OPTIONS;

/**
 * These annotations make a function a preview. An annotation that wraps one overrides its arguments.
 * AnnotationExpander.kt has the same list.
 */
const MATRIX_OPTIONS = {
  PreviewMatrix: named("locales", "devices", "themes", "fontScales", "samplesFrom"),
  AutoPreview: named("samplesFrom", "locale", "devices", "themes", "backgroundColor", "showSystemUi"),
} satisfies Record<string, OptionParameter[]>;

/** `samples` is what the first versions of `@AutoPreview` call `samplesFrom`. */
export const MATRIX_PARAMETERS: ReadonlySet<string> = new Set([
  ...Object.values(MATRIX_OPTIONS).flatMap((parameters) => parameters.map(({ name }) => name)),
  "samples",
]);

const FILTER_OPTIONS = { EmergeSnapshotConfig: named("precision", "ignore") };

export const OPTION_NAMES = [OPTIONS, MATRIX_OPTIONS, FILTER_OPTIONS].flatMap(Object.keys);

/** The parameters of each option, and of the annotations that are nested in an option's arguments. */
export const OPTION_PARAMETERS: ReadonlyMap<string, OptionParameter[]> = new Map([
  ...Object.entries(OPTIONS),
  ...Object.entries(MATRIX_OPTIONS),
  ...Object.entries(FILTER_OPTIONS),
  ["ManualClockOptions", named("advanceTimeMillis")],
]);

const ENUM_PARAMETERS = new Set(["positions", "modes", "mode", "axis", "themes"]);
const AUTO_PREVIEW_DEVICES = new Set(["Phone", "Tablet", "Foldable", "Desktop", "Tv", "Wear"]);

/** Whether an unresolved name is an enum entry. Any other unresolved name is a library's constant. */
export function isEnumEntry(parameter: string, name: string): boolean {
  return ENUM_PARAMETERS.has(parameter) || (parameter === "devices" && AUTO_PREVIEW_DEVICES.has(name));
}

export function isOptionName(name: string): name is OptionName {
  return Object.hasOwn(OPTIONS, name);
}

export function isMatrixOption(name: string): boolean {
  return Object.hasOwn(MATRIX_OPTIONS, name);
}

/** The JVM name of the object that holds a function's samples. `Unit` stands for none. */
export function samplesClassOf(options: OptionAnnotation[]): string | undefined {
  return options
    .filter(({ name }) => isMatrixOption(name))
    .map((option) => option.arguments.samplesFrom ?? option.arguments.samples)
    .filter((className) => typeof className === "string")
    .findLast((className) => className !== "kotlin.Unit");
}
