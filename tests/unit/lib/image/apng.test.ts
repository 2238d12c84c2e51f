import { expect, test } from "@jest/globals";
import { PNG } from "pngjs";
import { pixelHash } from "../../../../src/lib/image/bitmap.ts";
import { decodePng, encodeStampedPng, pixelHashOfPng } from "../../../../src/lib/image/png.ts";
import { BLUE, bitmap, type Chunk, chunksOf, GREEN, hex, pngOf, RED, WHITE } from "../../support/images.ts";

const TALL = bitmap([RED, GREEN], [BLUE, 0x12345600], [WHITE, RED]);
const encode = (tall = TALL) => encodeStampedPng(tall, pixelHash(tall), { frameCount: 3, frameMillis: 50 });
const unstamped = (png: Buffer) => chunksOf(png).filter(([type]) => type !== "tEXt");
const CHUNKS = unstamped(encode());

test("an animation loops, and has whole frames that are numbered in order", () => {
  const control = (sequence: number) => hex(`0000000${sequence} 00000002 00000001 00000000 00000000 0032 03e8 00 00`);
  const dataOf = (wanted: string) => CHUNKS.filter(([type]) => type === wanted).map(([, data]) => data);
  expect(CHUNKS.map(([type]) => type).join(" ")).toBe("IHDR acTL fcTL IDAT fcTL fdAT fcTL fdAT IEND");
  expect(dataOf("acTL")).toEqual([hex("00000003 00000000")]);
  expect(dataOf("fcTL")).toEqual([0, 1, 3].map(control));
  expect(dataOf("fdAT").map((data) => data.readUInt32BE(0))).toEqual([2, 4]);
});

test("a reader that knows no animations shows the first frame", () => {
  expect(PNG.sync.read(encode()).data).toEqual(bitmap([RED, GREEN]).data);
});

test("decoding gives the tall bitmap again", () => {
  expect(decodePng(encode())).toEqual(TALL);
});

test("with no stamp, a change in the last frame still changes the hash", () => {
  const edited = bitmap([RED, GREEN], [BLUE, 0x12345600], [WHITE, WHITE]);
  expect(pixelHashOfPng(pngOf(unstamped(encode(edited))))).toBe(pixelHash(edited));
});

const withLastControl = (text: string) => CHUNKS.with(-3, ["fcTL", hex(text)]);

test.each<[string, Chunk[]]>([
  ["a frame that is gone", CHUNKS.toSpliced(-3, 2)],
  ["a frame with no pixels", CHUNKS.toSpliced(-2, 1)],
  ["a moved frame", withLastControl("00000003 00000002 00000001 00000001 00000000 0032 03e8 00 00")],
  ["a blended frame", withLastControl("00000003 00000002 00000001 00000000 00000000 0032 03e8 00 01")],
])("an animation with %s is refused", (_, chunks) => {
  expect(() => decodePng(pngOf(chunks))).toThrow();
});
