import { expect, test } from "@jest/globals";
import { decodeText } from "../../../../../src/lib/decode.ts";

const TEXT = 'fun Превью() = "🙂"\r\n';
const MARKED = `\uFEFF${TEXT}`;

test.each([
  ["UTF-8", Buffer.from(TEXT)],
  ["UTF-8 with a mark", Buffer.from(MARKED)],
  ["UTF-16 LE", Buffer.from(MARKED, "utf16le")],
  ["UTF-16 BE", Buffer.from(MARKED, "utf16le").swap16()],
])("decodes %s and leaves the bytes alone", (_encoding, bytes) => {
  const before = Buffer.from(bytes);
  expect(decodeText(bytes)).toBe(TEXT);
  expect(bytes).toEqual(before);
});

test.each<[number[], string]>([
  [[], ""],
  [[0x61, 0xff], "a\uFFFD"],
  [[0xfe, 0xff, 0x00, 0x61, 0x00], "a"],
])("survives %j", (bytes, text) => {
  expect(decodeText(Uint8Array.from(bytes))).toBe(text);
});
