import { crc32, deflateSync } from "node:zlib";
import { type Bitmap, pixelHash } from "../../../src/lib/image/bitmap.ts";
import { encodeStampedPng } from "../../../src/lib/image/png.ts";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");

export const RED = 0xff0000ff;
export const GREEN = 0x00ff00ff;
export const BLUE = 0x0000ffff;
export const WHITE = 0xffffffff;

/** Rows of pixels written as 0xRRGGBBAA. */
export function bitmap(...rows: number[][]): Bitmap {
  const pixels = rows.flat();
  const data = Buffer.alloc(pixels.length * 4);
  for (const [index, pixel] of pixels.entries()) data.writeUInt32BE(pixel, index * 4);
  return { width: pixels.length / rows.length, height: rows.length, data };
}

export function stampedPng(image: Bitmap): Buffer {
  return encodeStampedPng(image, pixelHash(image));
}

export type Chunk = [type: string, data: Buffer];

export function pngOf(chunks: Chunk[]): Buffer {
  const word = (value: number): Buffer => Buffer.from(value.toString(16).padStart(8, "0"), "hex");
  const parts = chunks.flatMap(([type, data]) => {
    const body = Buffer.concat([Buffer.from(type), data]);
    return [word(data.length), body, word(crc32(body))];
  });
  return Buffer.concat([SIGNATURE, ...parts]);
}

export function chunksOf(png: Buffer): Chunk[] {
  const chunks: Chunk[] = [];
  for (let start = SIGNATURE.length; start < png.length; ) {
    const end = start + 8 + png.readUInt32BE(start);
    chunks.push([png.toString("latin1", start + 4, start + 8), png.subarray(start + 8, end)]);
    start = end + 4;
  }
  return chunks;
}

/** A 2x2 PNG as another encoder would write it. `scanlines` is hex, each line led by its filter type. */
export function foreignPng(depth: number, colorType: number, scanlines: string, ...extra: Chunk[]): Buffer {
  return pngOf([
    ["IHDR", Buffer.from([0, 0, 0, 2, 0, 0, 0, 2, depth, colorType, 0, 0, 0])],
    ...extra,
    ["IDAT", deflateSync(hex(scanlines))],
    ["IEND", Buffer.alloc(0)],
  ]);
}

export function hex(text: string): Buffer {
  return Buffer.from(text.replaceAll(" ", ""), "hex");
}
