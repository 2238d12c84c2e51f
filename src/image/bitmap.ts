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
