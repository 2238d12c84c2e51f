// Images that have as much detail as a screen with text.
import type { Bitmap } from "../../../src/lib/image/bitmap.ts";

export interface Screen {
  /** One seed for each line of made-up text. */
  lines: number[];
  ink?: number;
  top?: number;
  height?: number;
}

const WIDTH = 96;
const LINE_HEIGHT = 8;

export function screen({ lines, ink = 0x202020ff, top = 4, height = 80 }: Screen): Bitmap {
  const data = Buffer.alloc(WIDTH * height * 4, 0xff);
  for (const [line, seed] of lines.entries()) {
    let state = seed * 7919 + 1;
    for (let y = 0; y < LINE_HEIGHT - 2; y++) {
      for (let x = 4; x < WIDTH - 4; x++) {
        state = (state * 48271) % 2147483647;
        if (state % 3 === 0) data.writeUInt32BE(ink, ((top + line * LINE_HEIGHT + y) * WIDTH + x) * 4);
      }
    }
  }
  return { width: WIDTH, height, data };
}
