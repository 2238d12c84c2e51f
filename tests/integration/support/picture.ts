import { readFileSync } from "node:fs";
import { PNG } from "pngjs";
import type { PreviewResult } from "../../../src/schema/results/preview.ts";

export const RED = "ff0000ff";
export const GREEN = "00ff00ff";
export const BLUE = "0000ffff";
export const WHITE = "ffffffff";
export const BLACK = "000000ff";
export const CLEAR = "00000000";

/** A PNG read by pngjs alone, so that no test trusts the product's own decoding. Colours are RGBA in hex. */
export class Picture {
  private readonly png: PNG;

  constructor(source: string | Pick<PreviewResult, "image" | "error">) {
    const path = typeof source === "string" ? source : source.image;
    if (!path) throw new Error(`There is no image: ${JSON.stringify(source)}`);
    this.png = PNG.sync.read(readFileSync(path));
  }

  get size(): [number, number] {
    return [this.png.width, this.png.height];
  }

  get center(): string {
    return this.at(this.png.width >> 1, this.png.height >> 1);
  }

  /** Negative coordinates count from the right and the bottom. */
  at(x: number, y: number): string {
    const { width, height, data } = this.png;
    const offset = (((y + height) % height) * width + ((x + width) % width)) * 4;
    return data.toString("hex", offset, offset + 4);
  }

  count(color: string): number {
    const wanted = Number.parseInt(color, 16);
    let count = 0;
    for (let offset = 0; offset < this.png.data.length; offset += 4) {
      if (this.png.data.readUInt32BE(offset) === wanted) count++;
    }
    return count;
  }

  /** The file with the lowest bit of one channel of one pixel flipped. */
  withOneBitChanged(): Buffer {
    this.png.data.writeUInt8(this.png.data.readUInt8(0) ^ 1, 0);
    return PNG.sync.write(this.png);
  }
}
