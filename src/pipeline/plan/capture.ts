// Labels are part of ids, which users commit with their goldens.
import type { Failure } from "../../schema/results/failure.ts";
import type { Capture, Scroll } from "../../schema/wire/render.ts";

export const DEFAULT_FRAME_MILLIS = 50;
const MAX_MILLIS = 600_000;
const MAX_FRAMES = 300;

/** An image taken at a given time or scroll position, in place of the one taken when the preview has settled. */
export interface PlannedCapture {
  request: Capture;
  label: string;
  /** False when the label leaves something out, so that the id needs a hash. */
  isLabelComplete: boolean;
  refusal?: Failure;
}

export function captureAt(millis: number): PlannedCapture {
  return { request: { atMillis: millis }, label: `at${millis}ms`, isLabelComplete: true, refusal: refuseTime(millis) };
}

export function captureAnimation(from: number, to: number, frameMillis: number): PlannedCapture {
  const frameCount = frameMillis > 0 && to > from ? Math.ceil((to - from) / frameMillis) : 0;
  return {
    request: { atMillis: from, animation: { frameCount, frameMillis } },
    label: `anim${from}-${to}ms`,
    isLabelComplete: frameMillis === DEFAULT_FRAME_MILLIS,
    refusal: refuseTime(from) ?? refuseTime(to) ?? refuseRange(from, to) ?? refuseFrames(frameCount, frameMillis),
  };
}

export function captureScroll(to: Scroll["to"], maxScrollPx: number, horizontal: boolean): PlannedCapture {
  // The limit does not affect the top, so it is left out there. Otherwise changing it would rename that golden.
  const maxPixels = maxScrollPx === 0 || to === "top" ? undefined : maxScrollPx;
  return {
    request: { scroll: { to, horizontal, maxPixels } },
    label: to,
    isLabelComplete: !horizontal && maxPixels === undefined,
    refusal: refuseLimit(maxScrollPx),
  };
}

function refuseTime(millis: number): Failure | undefined {
  if (millis >= 0 && millis <= MAX_MILLIS) return undefined;
  const message = `The capture time ${millis} ms is ${millis < 0 ? "negative" : "over 10 minutes"}.`;
  return { message, hint: `Give a time in milliseconds, from 0 to ${MAX_MILLIS}.` };
}

function refuseRange(from: number, to: number): Failure | undefined {
  if (to > from) return undefined;
  const message = `The animation ends at ${to} ms, which is not after its start at ${from} ms.`;
  return { message, hint: "Make toMillis greater than fromMillis." };
}

function refuseFrames(frameCount: number, frameMillis: number): Failure | undefined {
  if (frameMillis < 1) {
    return { message: `The animation's frames are ${frameMillis} ms apart.`, hint: "Make frameMillis at least 1." };
  }
  if (frameCount <= MAX_FRAMES) return undefined;
  const message = `The animation has ${frameCount} frames, which is over the limit of ${MAX_FRAMES}.`;
  return { message, hint: "Raise frameMillis, or shorten the range." };
}

function refuseLimit(maxScrollPx: number): Failure | undefined {
  if (maxScrollPx >= 0) return undefined;
  return {
    message: `The scroll limit ${maxScrollPx} is negative.`,
    hint: "Make maxScrollPx positive, or leave it out.",
  };
}
