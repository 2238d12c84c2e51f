import type { Bitmap } from "../image/bitmap.ts";

const SQUARE = 8;
const LIGHT_GREYS = [0xf4, 0xe6];
const DARK_GREYS = [0x38, 0x46];
const LIGHT_INK = 160;

/** The image over a chequerboard: a dark one when what is drawn on transparency is light, as white text is. */
export function onBackdrop(source: Bitmap): Bitmap {
  const { width, height } = source;
  const greys = edgeBrightness(source) > LIGHT_INK ? DARK_GREYS : LIGHT_GREYS;
  const data = Buffer.from(source.data);
  for (let pixel = 0; pixel < width * height; pixel++) {
    const offset = pixel * 4;
    const alpha = (data[offset + 3] ?? 0) / 255;
    if (alpha === 1) continue;
    const grey = greys[(Math.floor((pixel % width) / SQUARE) + Math.floor(pixel / width / SQUARE)) % 2] ?? 0;
    for (let at = offset; at < offset + 3; at++) data[at] = Math.round((data[at] ?? 0) * alpha + grey * (1 - alpha));
    data[offset + 3] = 255;
  }
  return { width, height, data };
}

/** The mean brightness of the pixels that the backdrop shows through or touches. */
function edgeBrightness({ data }: Bitmap): number {
  let sum = 0;
  let total = 0;
  for (let offset = 0; offset < data.length; offset += 4) {
    const alpha = data[offset + 3] ?? 0;
    if (alpha === 255 && data[offset - 1] !== 0) continue;
    sum += (alpha * ((data[offset] ?? 0) + (data[offset + 1] ?? 0) + (data[offset + 2] ?? 0))) / 3;
    total += alpha;
  }
  return total === 0 ? 0 : sum / total;
}
