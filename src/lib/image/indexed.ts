import { type Bitmap, CHANNELS, pixelWords } from "./bitmap.ts";
import { words } from "./chunks.ts";

/** An image of at most 256 colours. It gives one row at a time, so it takes no memory of its own. */
export interface IndexedImage {
  width: number;
  height: number;
  /** Colours are 0xRRGGBBAA. */
  palette: number[];
  /** The palette's indexes for each row, from the top. A row is valid only until the next is asked for. */
  rows(): Iterable<Uint8Array>;
}

export function toBitmap({ width, height, palette, rows }: IndexedImage): Bitmap {
  const colors = pixelWords(words(...palette));
  const data = Buffer.alloc(width * height * CHANNELS);
  const pixels = pixelWords(data);
  let pixel = 0;
  for (const row of rows()) {
    for (const index of row) pixels[pixel++] = colors[index] ?? 0;
  }
  return { width, height, data };
}
