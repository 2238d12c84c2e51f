import { messageOf } from "../../lib/errors.ts";
import type { Bitmap } from "../../lib/image/bitmap.ts";
import { ImageRefused } from "../../lib/image/limits.ts";
import { decodePng, frameCountOfPng } from "../../lib/image/png.ts";

/** A golden, or the image of an earlier render, as it was read from disk. */
export type StoredImage =
  | { state: "present"; bytes: Buffer; pixelHash: string }
  | { state: "missing" }
  | { state: "unreadable"; reason: string };

/** An animation's frames are stacked in one tall bitmap. */
export interface DecodedImage extends Bitmap {
  frameCount: number;
}

/** Decoding can fail even for a present image, since a stamp only shows that the file has not changed. */
export function decodeStored(bytes: Buffer): DecodedImage | { reason: string } {
  try {
    return { ...decodePng(bytes), frameCount: frameCountOfPng(bytes) };
  } catch (error) {
    return { reason: whyUnreadable(error) };
  }
}

export function whyUnreadable(error: unknown): string {
  if (error instanceof ImageRefused) return `The golden cannot be read: ${error.message}.`;
  return `The golden is truncated or cannot be read as a PNG (${messageOf(error)}).`;
}
