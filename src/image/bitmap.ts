import { createHash } from "node:crypto";

export interface Bitmap {
  width: number;
  height: number;
  /** RGBA rows with straight alpha. */
  data: Buffer;
}

/** Must equal `Pixels.hash` in renderer-core. */
export function pixelHash({ width, height, data }: Bitmap): string {
  return createHash("sha256").update(`${width}x${height}\n`).update(data).digest("hex");
}

/** Cuts an animation's tall bitmap into its frames, which share its memory. */
export function sliceFrames({ width, height, data }: Bitmap, frameCount: number): Bitmap[] {
  if (height % frameCount !== 0) throw new Error(`${height} rows do not make ${frameCount} frames of one size.`);
  const frameBytes = data.length / frameCount;
  return Array.from({ length: frameCount }, (_, index) => ({
    width,
    height: height / frameCount,
    data: data.subarray(index * frameBytes, (index + 1) * frameBytes),
  }));
}

export function stackFrames(frames: Bitmap[]): Bitmap {
  const height = frames.reduce((sum, frame) => sum + frame.height, 0);
  return { width: frames[0]?.width ?? 0, height, data: Buffer.concat(frames.map(({ data }) => data)) };
}
