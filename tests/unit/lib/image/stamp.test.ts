import { describe, expect, test } from "@jest/globals";
import { pixelHash } from "../../../../src/lib/image/bitmap.ts";
import { encodeCompactPng } from "../../../../src/lib/image/compact-png.ts";
import { encodePng } from "../../../../src/lib/image/png.ts";
import { addStamp, readStamp } from "../../../../src/lib/image/stamp.ts";
import { BLUE, bitmap, type Chunk, chunksOf, GREEN, hex, pngOf, RED, stampedPng } from "../../support/images.ts";

const IMAGE = bitmap([RED, GREEN]);
const OTHER = bitmap([RED, BLUE]);
const HASH = pixelHash(IMAGE);
const PNG = stampedPng(IMAGE);
const [HEADER, STAMP, PALETTE, DATA, END] = chunksOf(PNG) as [Chunk, Chunk, Chunk, Chunk, Chunk];

function withStampText(from: string, to: string): Chunk[] {
  return [HEADER, ["tEXt", Buffer.from(STAMP[1].toString("latin1").replace(from, to), "latin1")], PALETTE, DATA, END];
}

test("a stamp gives the pixel hash and the host that rendered", () => {
  expect(readStamp(PNG)).toEqual({ pixels: HASH, host: `${process.platform}-${process.arch}` });
});

test("stamping adds one well-formed text chunk after the header and changes nothing else", () => {
  expect(STAMP[0]).toBe("tEXt");
  expect(pngOf([HEADER, STAMP, PALETTE, DATA, END])).toEqual(PNG);
  expect(pngOf([HEADER, PALETTE, DATA, END])).toEqual(encodeCompactPng(IMAGE));
});

test("an edited file that is stamped again answers with the new hash", () => {
  const edited = pngOf(chunksOf(encodePng(OTHER)).toSpliced(1, 0, STAMP));
  expect(readStamp(addStamp(edited, pixelHash(OTHER)))?.pixels).toBe(pixelHash(OTHER));
});

test("a later version may add fields", () => {
  expect(readStamp(pngOf(withStampText(process.arch, `${process.arch} later=1`)))).toEqual(readStamp(PNG));
});

describe("a stamp is not trusted", () => {
  test.each<[string, Chunk[]]>([
    [
      "on other pixels, as an editor that keeps text chunks leaves it",
      chunksOf(encodePng(OTHER)).toSpliced(1, 0, STAMP),
    ],
    ["with another hash written into it", withStampText(HASH, pixelHash(OTHER))],
    ["in a later version of the format", withStampText("v=1", "v=2")],
    ["under another header", [["IHDR", hex("00000001 00000002 08 06 00 00 00")], STAMP, PALETTE, DATA, END]],
    ["after a chunk was added", [HEADER, STAMP, ["tRNS", hex("00ff 0000 0000")], PALETTE, DATA, END]],
    ["after its chunks were reordered", [HEADER, STAMP, PALETTE, END, DATA]],
    ["with no image data", [HEADER, STAMP, END]],
  ])("%s", (_, chunks) => {
    expect(readStamp(pngOf(chunks))).toBeUndefined();
  });

  test("in a file cut off at any byte", () => {
    expect([...PNG.keys()].filter((length) => readStamp(PNG.subarray(0, length)))).toEqual([]);
  });

  test("after any bit outside it was flipped", () => {
    const stampStart = pngOf([HEADER]).length;
    const stampEnd = pngOf([HEADER, STAMP]).length;
    const survives = (index: number, bit: number): boolean => {
      const damaged = Buffer.from(PNG);
      damaged.writeUInt8(PNG.readUInt8(index) ^ (1 << bit), index);
      return readStamp(damaged) !== undefined;
    };
    const outside = [...PNG.keys()].filter((index) => index < stampStart || index >= stampEnd);
    expect(outside.filter((index) => [0, 1, 2, 3, 4, 5, 6, 7].some((bit) => survives(index, bit)))).toEqual([]);
  });
});
