import { describe, expect, test } from "@jest/globals";
import { pixelHash } from "../../../../src/lib/image/bitmap.ts";
import { decodePng, encodePng, encodeStampedPng, pixelHashOfPng } from "../../../../src/lib/image/png.ts";
import { BLUE, bitmap, chunksOf, foreignPng, GREEN, hex, pngOf, RED, stampedPng, WHITE } from "../../support/images.ts";

const IMAGE = bitmap([RED, GREEN], [BLUE, WHITE]);
const PALETTE = hex("ff0000 00ff00 0000ff ffffff");

test("the pixel hash is SHA-256 of the size, a line feed and the RGBA rows", () => {
  expect(pixelHash(bitmap([0x01020304, 0x05060708]))).toBe(
    "1c45ca7358723a73e7e4787a04c9c38edc43fdc6d89d391d40849d6fabf5ad4e",
  );
});

test("encoding keeps every channel, even under zero alpha", () => {
  const image = bitmap([0x12345600, 0xfedcba01, 0x00000000], [0x80808080, WHITE, 0x010203fe]);
  expect(decodePng(stampedPng(image))).toEqual(image);
});

test("a stamp that holds spares the decoding", () => {
  expect(pixelHashOfPng(encodeStampedPng(IMAGE, "a".repeat(64)))).toBe("a".repeat(64));
});

test("a stamp left on other pixels gives way to their real hash", () => {
  const edited = bitmap([RED, GREEN], [BLUE, BLUE]);
  const stamps = chunksOf(stampedPng(IMAGE)).filter(([type]) => type === "tEXt");
  expect(pixelHashOfPng(pngOf(chunksOf(encodePng(edited)).toSpliced(1, 0, ...stamps)))).toBe(pixelHash(edited));
});

describe("the same pixels hash the same", () => {
  test.each([
    ["with the stamp stripped", pngOf(chunksOf(stampedPng(IMAGE)).filter(([type]) => type !== "tEXt")), IMAGE],
    ["without alpha", foreignPng(8, 2, "00 ff0000 00ff00 00 0000ff ffffff"), IMAGE],
    ["with a gamma chunk", foreignPng(8, 0, "00 8080 00 8080", ["gAMA", hex("000186a0")]), grey(0x808080ff)],
    ["in a palette", foreignPng(8, 3, "00 0001 00 0203", ["PLTE", PALETTE]), IMAGE],
    ["in a 2-bit palette", foreignPng(2, 3, "00 10 00 b0", ["PLTE", PALETTE]), IMAGE],
    [
      "in a palette with alpha",
      foreignPng(8, 3, "00 0001 00 0203", ["PLTE", PALETTE], ["tRNS", hex("80")]),
      bitmap([0xff000080, GREEN], [BLUE, WHITE]),
    ],
    ["in grey with alpha", foreignPng(8, 4, "00 4080 4080 00 4080 4080"), grey(0x40404080)],
    ["in 16 bits", foreignPng(16, 6, `00 ${"7f7f7f7f7f7f0101".repeat(2)}`.repeat(2)), grey(0x7f7f7f01)],
  ])("%s", (_, png, image) => {
    expect(pixelHashOfPng(png)).toBe(pixelHash(image));
  });
});

test("a file cut off at any byte has no hash", () => {
  const png = stampedPng(IMAGE);
  for (const length of png.keys()) expect(() => pixelHashOfPng(png.subarray(0, length))).toThrow();
});

test("a file with damaged image data has no hash", () => {
  const png = stampedPng(IMAGE);
  const index = png.indexOf("IDAT") + 8;
  png.writeUInt8(png.readUInt8(index) ^ 1, index);
  expect(() => pixelHashOfPng(png)).toThrow();
});

test("image data that ends early is refused, though every CRC holds", () => {
  expect(() => decodePng(foreignPng(8, 2, "00 ff0000 00ff00 00 0000ff"))).toThrow("ends early");
});

test.each([
  ["a byte", hex("0a")],
  ["a second stamp", pngOf(chunksOf(stampedPng(IMAGE)).slice(1, 2)).subarray(8)],
])("%s after the end makes both the stamp and the decoding fail", (_, tail) => {
  const png = Buffer.concat([stampedPng(IMAGE), tail]);
  expect(() => decodePng(png)).toThrow();
  expect(() => pixelHashOfPng(png)).toThrow();
});

function grey(pixel: number) {
  return bitmap([pixel, pixel], [pixel, pixel]);
}
