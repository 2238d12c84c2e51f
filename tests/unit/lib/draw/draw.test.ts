import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { annotate } from "../../../../src/lib/draw/annotate.ts";
import { contactSheet } from "../../../../src/lib/draw/contact-sheet.ts";
import { planGrid } from "../../../../src/lib/draw/grid.ts";
import { wrap } from "../../../../src/lib/draw/lines.ts";
import { scaleToFit } from "../../../../src/lib/draw/scale.ts";
import type { Bitmap } from "../../../../src/lib/image/bitmap.ts";
import { decodePng, encodePng, encodeStampedPng } from "../../../../src/lib/image/png.ts";

const HOSTILE = '</text><image href="x"/> & \u0000 \ud800';

/** The colours, as RGBA in hex, repeat from pixel to pixel. */
function filled(width: number, height: number, colours: string): Bitmap {
  return { width, height, data: Buffer.alloc(width * height * 4, colours, "hex") };
}

function count(png: Buffer, colour: string): number {
  const { data } = decodePng(png);
  const wanted = Number.parseInt(colour, 16);
  let found = 0;
  for (let offset = 0; offset < data.length; offset += 4) {
    if (data.readUInt32BE(offset) === wanted) found++;
  }
  return found;
}

test("scaling keeps the shape, never enlarges, and leaves at least a pixel", () => {
  const scaled = (width: number, height: number) => scaleToFit(encodePng(filled(width, height, "ff0000ff")), 100);
  expect(scaled(400, 200)).toMatchObject({ width: 100, height: 50 });
  expect(scaled(40, 20)).toMatchObject({ width: 40, height: 20 });
  expect(decodePng(scaled(1, 900).png)).toMatchObject({ width: 1, height: 100 });
});

test("scaling averages, and transparency lends no colour", () => {
  expect(count(scaleToFit(encodePng(filled(8, 8, "000000fffefefeff")), 2).png, "7f7f7fff")).toBe(4);
  expect(count(scaleToFit(encodePng(filled(8, 8, "ff0000fe00000000")), 2).png, "ff00007f")).toBe(4);
});

test("an animation is scaled as its first frame", () => {
  const strip = { width: 1, height: 2, data: Buffer.from("ff0000ff00ff00ff", "hex") };
  const { png } = scaleToFit(encodeStampedPng(strip, "a".repeat(64), { frameCount: 2, frameMillis: 10 }), 100);
  expect(decodePng(png).data.toString("hex")).toBe("ff0000ff");
});

test.each([
  ["white", "ffffffff", "383838ff"],
  ["black", "000000ff", "f4f4f4ff"],
])("%s on transparency gets a backdrop that shows it", async (_, ink, backdrop) => {
  const png = encodePng(filled(32, 32, `${ink}00000000`));
  expect(count(scaleToFit(png, 100, { backdrop: true }).png, backdrop)).toBe(256);
  expect(count((await contactSheet([{ png, label: "" }], 400)).png, backdrop)).toBe(256);
});

test("a sheet shows every image, and the note of a cell that has none", async () => {
  const images = ["ff0000ff", "0000ffff"].map((colour) => ({ png: encodePng(filled(20, 10, colour)), label: HOSTILE }));
  const sheetWith = (note: string) => contactSheet([...images, { label: "Crash", note, tone: "bad" }], 600);
  const { png } = await sheetWith("The list is empty.");
  expect([count(png, "ff0000ff"), count(png, "0000ffff")]).toEqual([200, 200]);
  expect(png.equals((await sheetWith("")).png)).toBe(false);
});

test("a sheet with too many cells still fits", async () => {
  const cells = Array.from({ length: 12 }, () => ({ label: "Cell" }));
  const { width, height } = await contactSheet(cells, 300);
  expect(Math.max(width, height)).toBe(300);
});

test("up to 30 pictures of any shape fit a grid of 1,568 pixels", () => {
  const side = fc.integer({ min: 1, max: 5000 });
  const pictures = fc.array(fc.record({ width: side, height: side }), { minLength: 1, maxLength: 30, size: "max" });
  const fits = fc.property(pictures, (sizes) => {
    const { width, height, columns, rowHeights } = planGrid(sizes, 70, 1568);
    return width <= 1568 && height <= 1568 && columns * rowHeights.length >= sizes.length;
  });
  fc.assert(fits, { seed: 1 });
});

test("text wraps at spaces, breaks long words, and ends in an ellipsis", () => {
  expect(wrap("one one one", 4)).toEqual(["one one", "one"]);
  expect(wrap("oooooooo", 3)).toEqual(["ooooo", "ooo"]);
  expect(wrap("oooooooo", 3, 1)).toEqual(["ooo…"]);
});

test("an annotated image holds the preview, a mark in its level's colour, and a legend", async () => {
  const bounds = { x: 60, y: 60, width: 60, height: 60 };
  const marks = [{ bounds, level: "warning" as const, title: "contrast", paragraphs: [HOSTILE] }];
  const { png, height } = await annotate(filled(300, 200, "00ff00ff"), marks, 2);
  const bare = await annotate(filled(300, 200, "00ff00ff"), [], 2);
  expect(count(png, "00ff00ff")).toBeGreaterThan(55_000);
  expect(count(png, "9a5b00ff")).toBeGreaterThan(1000);
  expect(count(bare.png, "9a5b00ff")).toBe(0);
  expect(height).toBeGreaterThan(bare.height);
});
