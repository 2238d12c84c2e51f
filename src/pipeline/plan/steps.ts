// Reads steps as users write them, such as `click:Save`. A step is hashed into ids, so its fields must not change.
import { likelyMeant } from "../../lib/typos.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { Animation, Step } from "../../schema/wire/render.ts";
import type { PlannedCapture } from "./capture.ts";
import { slug } from "./slug.ts";

const MAX_STEPS = 50;
const MAX_WAIT_MILLIS = 600_000;
/** ImageCapturer.kt shares the frames out among the steps in the same way. */
const FRAMES_PER_STEP = 5;
const FRAME_MILLIS = 100;

/** Input.kt has the same names. */
const KEYS = [
  "Enter",
  "Tab",
  "Shift+Tab",
  "Space",
  "Escape",
  "Backspace",
  "Delete",
  "Up",
  "Down",
  "Left",
  "Right",
  "Home",
  "End",
  "PageUp",
  "PageDown",
];

type Reader = (text: string) => Omit<Step, "action"> | string;

const withTarget: Reader = (target) =>
  target.trim() === "" ? "it needs a text, a content description or a test tag" : { target };

/** Each gives the step's fields, or what is wrong with them. */
const READERS: Record<Step["action"], Reader> = {
  click: withTarget,
  longClick: withTarget,
  press: withTarget,
  hover: withTarget,
  focus: withTarget,
  type(text) {
    const at = text.indexOf("=");
    return at > 0 ? { target: text.slice(0, at), value: text.slice(at + 1) } : "it must be type:FIELD=TEXT";
  },
  scrollTo: withTarget,
  swipeLeft: withTarget,
  swipeRight: withTarget,
  swipeUp: withTarget,
  swipeDown: withTarget,
  key(text) {
    const value = KEYS.find((key) => key.toLowerCase() === text.toLowerCase());
    return value ? { value } : `the keys are ${KEYS.join(", ")}`;
  },
  back: (text) => (text === "" ? {} : "back takes nothing"),
  wait(text) {
    const isValid = /^\d+$/.test(text) && Number(text) <= MAX_WAIT_MILLIS;
    return isValid ? { value: `${Number(text)}` } : `it must be a number of milliseconds, up to ${MAX_WAIT_MILLIS}`;
  },
  expect: withTarget,
  expectNo: withTarget,
};

export function readSteps(written: string[]): { steps: Step[]; refusal?: Failure } {
  const read = written.map(readStep);
  const steps = read.filter((it) => "action" in it);
  if (written.length > MAX_STEPS) return { steps, refusal: { message: `There are more than ${MAX_STEPS} steps.` } };
  return { steps, refusal: read.find((it) => "message" in it) };
}

/** For `@CaptureAfter`. With no name, the last step that does something names the image. */
export function captureAfter(written: string[], name: string, isAnimated: boolean): PlannedCapture {
  const { steps, refusal } = readSteps(written);
  const last = written.findLast((text) => !/^(expect|wait)/.test(text)) ?? written.at(-1) ?? "";
  const label = slug(name) || slug(`after ${last}`);
  const request = { steps, animation: isAnimated ? animationOfSteps(steps) : undefined };
  return { request, label, isLabelComplete: false, refusal };
}

/** One frame before the first step, and the same number for each step that does something. */
export function animationOfSteps(steps: Step[]): Animation {
  const shown = steps.filter(({ action }) => action !== "expect" && action !== "expectNo");
  return { frameCount: 1 + FRAMES_PER_STEP * shown.length, frameMillis: FRAME_MILLIS };
}

function readStep(written: string): Step | Failure {
  const [name = "", ...rest] = written.split(":");
  const actions = Object.keys(READERS);
  if (!isAction(name)) {
    const meant = likelyMeant(name, actions);
    const hint = meant
      ? `Did you mean ${meant}?`
      : `A step is as in click:Save, and starts with one of: ${actions.join(", ")}.`;
    return { message: `The step "${written}" is not known.`, hint };
  }
  const fields = READERS[name](rest.join(":"));
  return typeof fields === "string"
    ? { message: `The step "${written}" is wrong: ${fields}.` }
    : { action: name, ...fields };
}

function isAction(name: string): name is Step["action"] {
  return Object.hasOwn(READERS, name);
}
