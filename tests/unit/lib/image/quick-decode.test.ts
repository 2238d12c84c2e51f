import { deflateSync } from "node:zlib";
import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { PNG } from "pngjs";
import { readChunks, words } from "../../../../src/lib/image/chunks.ts";
import { quickDecode } from "../../../../src/lib/image/quick-decode.ts";
import { type Chunk, pngOf } from "../../support/images.ts";

const CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 6: 4 };
const mostly = <T>(usual: T[], ...rare: T[]) => fc.constantFrom(...usual, ...usual, ...usual, ...usual, ...rare);

const files = fc.record({
  width: fc.integer({ min: 1, max: 5 }),
  colorType: mostly([2, 3, 6], 0),
  filters: fc.array(mostly([0, 2, 4], 1, 3, 9), { minLength: 1, maxLength: 4 }),
  samples: fc.uint8Array({ minLength: 80, maxLength: 80 }),
  colors: mostly([256], 200),
  alphas: mostly([0, 0, 3], 201),
  hasBadCrc: mostly([false, false], true),
});

test("what it reads is what pngjs reads, and it reads nothing that pngjs refuses", () => {
  const read = { 2: 0, 3: 0, 6: 0, none: 0 };
  const property = fc.property(files, ({ width, colorType, filters, samples, colors, alphas, hasBadCrc }) => {
    const rowBytes = width * (CHANNELS[colorType] ?? 0);
    const lines = Buffer.from(filters.flatMap((it, y) => [it, ...samples.subarray(y * rowBytes, (y + 1) * rowBytes)]));
    const palette: Chunk[] = colorType === 3 ? [["PLTE", Buffer.alloc(3 * colors, samples)]] : [];
    const transparency: Chunk[] = alphas > 0 ? [["tRNS", Buffer.alloc(alphas, samples)]] : [];
    const header = Buffer.concat([words(width, filters.length), Buffer.from([8, colorType, 0, 0, 0])]);
    const data: Chunk = ["IDAT", deflateSync(lines)];
    const png = pngOf([["IHDR", header], ...palette, ...transparency, data, ["IEND", Buffer.alloc(0)]]);
    if (hasBadCrc) png.writeUInt32BE(0, png.length - 16);

    const quick = quickDecode(readChunks(png), lines);
    read[quick ? (colorType as 2 | 3 | 6) : "none"]++;
    if (quick) expect(quick).toEqual({ width, height: filters.length, data: PNG.sync.read(png).data });
  });
  fc.assert(property, { seed: 22, numRuns: 1500 });
  expect(Math.min(...Object.values(read))).toBeGreaterThan(100);
});
