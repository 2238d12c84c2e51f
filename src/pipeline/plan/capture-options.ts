// Options are matched by name and shape. A reader returns undefined for an unrelated annotation of the same name.

import type { OptionAnnotation } from "../../schema/wire/declaration.ts";
import type { Scroll } from "../../schema/wire/render.ts";
import { isOptionName, type OptionName } from "../discover/source/library/options.ts";
import { captureAnimation, captureAt, captureScroll, DEFAULT_FRAME_MILLIS, type PlannedCapture } from "./capture.ts";
import { captureAfter } from "./steps.ts";

type Arguments = OptionAnnotation["arguments"];

export interface CapturePlan {
  /** Empty for a preview that is taken once, when it has settled. */
  captures: PlannedCapture[];
  warnings?: string[];
}

const SCROLL_POSITIONS = new Map<unknown, Scroll["to"]>([
  ["TOP", "top"],
  ["END", "end"],
  ["LONG", "long"],
]);

const READERS: Record<OptionName, (written: Arguments) => CapturePlan | undefined> = {
  CaptureAt({ millis = [], ...others }) {
    if (!isEmpty(others) || !isListOf(millis, isWhole)) return undefined;
    return { captures: millis.map(captureAt) };
  },

  CaptureAnimation({ fromMillis = 0, toMillis = 1000, frameMillis = DEFAULT_FRAME_MILLIS, ...others }) {
    if (!isEmpty(others) || !isWhole(fromMillis) || !isWhole(toMillis) || !isWhole(frameMillis)) return undefined;
    return { captures: [captureAnimation(fromMillis, toMillis, frameMillis)] };
  },

  CaptureAfter({ steps = [], name = "", animated = false, ...others }) {
    if (!isEmpty(others) || !isListOf(steps, isText) || !isText(name) || typeof animated !== "boolean")
      return undefined;
    return { captures: [captureAfter(steps, name, animated)] };
  },

  CaptureScroll({ positions = [], maxScrollPx = 0, horizontal = false, ...others }) {
    if (!isEmpty(others) || !isListOf(positions, isText)) return undefined;
    if (!isWhole(maxScrollPx) || typeof horizontal !== "boolean") return undefined;
    return scrollsTo(positions.length > 0 ? positions : ["LONG"], maxScrollPx, horizontal);
  },

  ScrollingPreview(written) {
    const { mode = "END", modes = [mode], maxScrollPx = 0, axis = "VERTICAL" } = written;
    // The library adds parameters over time, so an annotation is unrelated only if it has none of the known ones.
    const isFamiliar = ["mode", "modes", "maxScrollPx", "reduceMotion", "axis"].some((name) => name in written);
    if (!isFamiliar && !isEmpty(written)) return undefined;
    // The older form has one positional mode, which the scan reports under the newer name `modes`.
    const names = [modes].flat();
    if (!isListOf(names, isText) || !isWhole(maxScrollPx) || !isText(axis)) return undefined;
    return scrollsTo(names, maxScrollPx, axis === "HORIZONTAL");
  },

  RoboComposePreviewOptions({ manualClockOptions = [] }) {
    if (!isListOf(manualClockOptions, isAnnotation)) return undefined;
    const times = manualClockOptions.map(({ advanceTimeMillis = 0 }) => advanceTimeMillis);
    return isListOf(times, isWhole) ? { captures: times.map(captureAt) } : undefined;
  },

  PreviewScreenshot({ renderDelay = 0 }) {
    if (!isWhole(renderDelay)) return undefined;
    return { captures: renderDelay === 0 ? [] : [captureAt(renderDelay)] };
  },
};

/** What a function's options ask for. A capture that is asked for twice is taken once. */
export function planCaptures(options: OptionAnnotation[]): Required<CapturePlan> {
  const plans = options.flatMap(
    (option) => (isOptionName(option.name) && READERS[option.name](option.arguments)) || [],
  );
  const captures = plans.flatMap((plan) => plan.captures);
  const distinct = new Map(captures.map((capture) => [JSON.stringify([capture.label, capture.request]), capture]));
  return { captures: [...distinct.values()], warnings: [...new Set(plans.flatMap((plan) => plan.warnings ?? []))] };
}

function scrollsTo(names: string[], maxScrollPx: number, horizontal: boolean): CapturePlan {
  const positions = names.flatMap((name) => SCROLL_POSITIONS.get(name) ?? []);
  const unsupported = names.filter((name) => !SCROLL_POSITIONS.has(name));
  return {
    captures: positions.map((to) => captureScroll(to, maxScrollPx, horizontal)),
    warnings: unsupported.map((name) => `The scroll mode ${name} is left out: only TOP, END and LONG are supported.`),
  };
}

function isEmpty(written: Arguments): boolean {
  return Object.keys(written).length === 0;
}

function isWhole(value: unknown): value is number {
  return Number.isInteger(value);
}

function isText(value: unknown): value is string {
  return typeof value === "string";
}

function isAnnotation(value: unknown): value is Arguments {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isListOf<T>(value: unknown, isItem: (item: unknown) => item is T): value is T[] {
  return Array.isArray(value) && value.every(isItem);
}
