import type { Bitmap } from "../../lib/image/bitmap.ts";
import { plural } from "../../lib/text.ts";
import type { Tolerated } from "../../schema/results/preview.ts";
import type { Tolerance } from "../../schema/settings/settings.ts";
import { countedPixels, countMarks, differingPixels, type Mask } from "./changed-pixels.ts";
import { differsOnlyByRounding } from "./host-rounding.ts";

/** A still image, or an animation's frames stacked vertically with the first on top. */
export interface Frames extends Bitmap {
  frameCount?: number;
}

export interface Difference {
  verdict: "equal" | "tolerated" | "changed";
  /** The number of pixels that count as changed. For a tolerated difference, it is all the pixels that differ. */
  changedPixels: number;
  message: string;
  /** The pixels that `changedPixels` counts. */
  mask: Mask;
}

/** Compares exactly unless `tolerance` says otherwise. Each frame of an animation must be within the tolerance. */
export function compareBitmaps(golden: Frames, actual: Frames, tolerance: Tolerance = {}): Difference {
  const differing = differingPixels(golden, actual);
  const differingCount = countMarks(differing) + pixelsOutside(differing, actual);
  const exactly = { changedPixels: differingCount, mask: differing };
  const { frameCount = 1 } = actual;
  if (sizeOf(golden) !== sizeOf(actual)) {
    const sentence = `The size changed from ${sizeOf(golden)} to ${sizeOf(actual)}; ${pixelsDiffer(differingCount)}.`;
    return { verdict: "changed", ...exactly, message: `${sentence}${firstFrameNote(0, frameCount)}` };
  }
  if (differingCount === 0) return { verdict: "equal", ...exactly, message: "No pixel differs." };

  const counted = countedPixels(golden, actual, differing, tolerance);
  const firstChanged = firstFrameOverLimit(counted, frameCount, tolerance);
  const limits = describeTolerance(tolerance);
  if (firstChanged === undefined) {
    const message = `${describeShare(differingCount, actual)}, within the tolerance (${limits}).`;
    return { verdict: "tolerated", ...exactly, message };
  }
  const changedPixels = countMarks(counted);
  const beyond = limits ? `, beyond the tolerance (${limits})` : "";
  const message = `${describeShare(changedPixels, actual)}${beyond}.${firstFrameNote(firstChanged, frameCount)}`;
  return { verdict: "changed", changedPixels, message, mask: counted };
}

/** Describes the difference from a golden of another host, if rounding explains all of it. */
export function asRounding(golden: Frames, actual: Frames, host: string): Tolerated | undefined {
  if (sizeOf(golden) !== sizeOf(actual)) return undefined;
  const differing = differingPixels(golden, actual);
  if (!differsOnlyByRounding(golden, actual, differing)) return undefined;
  const changedPixels = countMarks(differing);
  const message = `${describeShare(changedPixels, actual)}, only by rounding: the golden was recorded on ${host}.`;
  return { message, changedPixels };
}

export function isExact(tolerance: Tolerance): boolean {
  return describeTolerance(tolerance) === "";
}

function pixelsOutside(mask: Mask, { width, height }: Bitmap): number {
  return width * height - Math.min(width, mask.width) * Math.min(height, mask.height);
}

function firstFrameOverLimit(mask: Mask, frameCount: number, { pixels, ratio }: Tolerance): number | undefined {
  const rows = mask.height / frameCount;
  const area = mask.width * rows;
  for (let frame = 0; frame < frameCount; frame++) {
    const changed = countMarks(mask, frame * rows, (frame + 1) * rows);
    if (pixels === undefined && ratio === undefined && changed > 0) return frame;
    if (changed > (pixels ?? area) || changed / area > (ratio ?? 1)) return frame;
  }
  return undefined;
}

function firstFrameNote(frame: number, frameCount: number): string {
  return frameCount > 1 ? ` The first frame that differs is ${frame + 1} of ${frameCount}.` : "";
}

function sizeOf({ width, height, frameCount = 1 }: Frames): string {
  const size = `${width}x${height / frameCount}`;
  return frameCount > 1 ? `${plural(frameCount, "frame")} of ${size}` : size;
}

function pixelsDiffer(count: number): string {
  return `${plural(count, "pixel")} ${count === 1 ? "differs" : "differ"}`;
}

function describeShare(count: number, image: Frames): string {
  const percent = (100 * count) / (image.width * image.height);
  return `${pixelsDiffer(count)} (${percent < 0.01 ? "under 0.01" : percent.toFixed(2)}% of ${sizeOf(image)})`;
}

function describeTolerance({ channel, perceptual, pixels, ratio }: Tolerance): string {
  const given = Object.entries({ channel, perceptual, pixels, ratio }).filter(([, limit]) => limit !== undefined);
  return given.map(([name, limit]) => `${name} ${limit}`).join(", ");
}
