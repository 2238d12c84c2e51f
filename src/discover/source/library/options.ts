/** An annotation's parameter, as far as reading positional arguments needs it. */
export interface OptionParameter {
  name: string;
  isVararg?: boolean;
}

const named = (...names: string[]): OptionParameter[] => names.map((name) => ({ name }));

/** The annotations that tune a preview, with the parameters that they have where the project does not declare them. */
const OPTIONS = {
  CaptureAt: [{ name: "millis", isVararg: true }],
  CaptureAnimation: named("fromMillis", "toMillis", "frameMillis"),
  CaptureScroll: [{ name: "positions", isVararg: true }, ...named("maxScrollPx", "horizontal")],
  ScrollingPreview: named("modes", "maxScrollPx", "reduceMotion", "axis", "frameIntervalMs"),
  RoboComposePreviewOptions: named("manualClockOptions"),
  PreviewScreenshot: named("renderDelay"),
} satisfies Record<string, OptionParameter[]>;

export type OptionName = keyof typeof OPTIONS;

export const OPTION_NAMES = Object.keys(OPTIONS);

/** Those of the annotations that are written inside an option's arguments too. */
export const OPTION_PARAMETERS: ReadonlyMap<string, OptionParameter[]> = new Map([
  ...Object.entries(OPTIONS),
  ["ManualClockOptions", named("advanceTimeMillis")],
]);

/** Anywhere else, a name that the scan cannot resolve is a library's constant. */
export const ENUM_PARAMETERS: ReadonlySet<string> = new Set(["positions", "modes", "mode", "axis"]);

export function isOptionName(name: string): name is OptionName {
  return OPTION_NAMES.includes(name);
}
