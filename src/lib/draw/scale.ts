import { type Bitmap, sliceFrames } from "../image/bitmap.ts";
import { decodePng, encodePng, frameCountOfPng } from "../image/png.ts";
import { onBackdrop } from "./backdrop.ts";

export interface Size {
  width: number;
  height: number;
}

export interface Picture extends Size {
  png: Buffer;
}

/** Never enlarges. An animation gives its first frame. With `backdrop`, what is transparent gets a chequerboard. */
export function scaleToFit(png: Buffer, maxSide: number, { backdrop = false } = {}): Picture {
  const fitted = shrinkToFit(firstFrame(png), { width: maxSide, height: maxSide });
  return { png: encodePng(backdrop ? onBackdrop(fitted) : fitted), width: fitted.width, height: fitted.height };
}

export function firstFrame(png: Buffer): Bitmap {
  const strip = decodePng(png);
  return sliceFrames(strip, frameCountOfPng(png))[0] ?? strip;
}

export function fittedSize({ width, height }: Size, limit: Size): Size {
  const scale = Math.min(1, limit.width / width, limit.height / height);
  return { width: Math.max(1, Math.round(width * scale)), height: Math.max(1, Math.round(height * scale)) };
}

/** Shrinks by averaging areas. resvg samples instead, which drops thin lines and breaks up text below half size. */
export function shrinkToFit(source: Bitmap, limit: Size): Bitmap {
  const { width, height } = fittedSize(source, limit);
  if (width === source.width && height === source.height) return source;
  const data = Buffer.alloc(width * height * 4);
  const columns = sharesOf(source.width, width);
  for (const [y, rowShares] of sharesOf(source.height, height).entries()) {
    for (const [x, columnShares] of columns.entries()) {
      data.set(average(source, rowShares, columnShares), (y * width + x) * 4);
    }
  }
  return { width, height, data };
}

interface Share {
  index: number;
  weight: number;
}

/** For each new row or column, the old ones that it covers. Their weights add up to 1. */
function sharesOf(from: number, to: number): Share[][] {
  const step = from / to;
  return Array.from({ length: to }, (_, position) => {
    const start = position * step;
    const end = Math.min(start + step, from);
    const shares: Share[] = [];
    for (let index = Math.floor(start); index < end; index++) {
      shares.push({ index, weight: (Math.min(end, index + 1) - Math.max(start, index)) / step });
    }
    return shares;
  });
}

/** Weighted by alpha, so that the colour of a transparent pixel does not darken an edge. */
function average({ width, data }: Bitmap, rows: Share[], columns: Share[]): number[] {
  let red = 0;
  let green = 0;
  let blue = 0;
  let alpha = 0;
  for (const row of rows) {
    for (const column of columns) {
      const offset = (row.index * width + column.index) * 4;
      const weight = row.weight * column.weight * (data[offset + 3] ?? 0);
      red += weight * (data[offset] ?? 0);
      green += weight * (data[offset + 1] ?? 0);
      blue += weight * (data[offset + 2] ?? 0);
      alpha += weight;
    }
  }
  if (alpha === 0) return [0, 0, 0, 0];
  return [Math.round(red / alpha), Math.round(green / alpha), Math.round(blue / alpha), Math.round(alpha)];
}
