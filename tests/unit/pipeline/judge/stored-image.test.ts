import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, symlinkSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import { expect, test } from "@jest/globals";
import { joinFrames } from "../../../../src/lib/image/apng.ts";
import { pixelHash } from "../../../../src/lib/image/bitmap.ts";
import { words } from "../../../../src/lib/image/chunks.ts";
import { encodePng } from "../../../../src/lib/image/png.ts";
import { addStamp } from "../../../../src/lib/image/stamp.ts";
import { readStoredImage, writeGolden } from "../../../../src/pipeline/store/image-files.ts";
import { findOrphans } from "../../../../src/pipeline/store/orphans.ts";
import { folderWith, posixTest } from "../../support/folders.ts";
import { BLUE, bitmap, type Chunk, pngOf, RED, stampedPng } from "../../support/images.ts";

const IMAGE = bitmap([RED, BLUE]);
const PNG = stampedPng(IMAGE);

function read(files: Record<string, string | Buffer>) {
  return readStoredImage(join(folderWith(files), "a.png"));
}

test.each([
  ["stamped", PNG],
  ["unstamped", encodePng(IMAGE)],
])("a %s PNG is present", (_, bytes) => {
  expect(read({ "a.png": bytes })).toMatchObject({ state: "present", bytes, pixelHash: pixelHash(IMAGE) });
});

test("no file is missing", () => {
  expect(read({})).toEqual({ state: "missing" });
});

test.each<[string, Record<string, string | Buffer>, string]>([
  ["an empty file", { "a.png": "" }, "cannot be read"],
  ["a truncated file", { "a.png": PNG.subarray(0, -20) }, "truncated"],
  ["a file whose line ends git converted", { "a.png": Buffer.from(PNG.filter((_, i) => i !== 4)) }, "cannot be read"],
  ["a folder", { "a.png/b": "" }, "cannot be read"],
  [
    "an LFS pointer",
    { "a.png": "version https://git-lfs.github.com/spec/v1\noid sha256:00\nsize 9\n" },
    "git lfs pull",
  ],
])("%s is unreadable", (_, files, reason) => {
  expect(read(files)).toEqual({ state: "unreadable", reason: expect.stringContaining(reason) });
});

function header(width: number, height: number, interlace = 0): Chunk {
  return ["IHDR", Buffer.concat([words(width, height), Buffer.from([8, 6, 0, 0, interlace])])];
}

function pngWithZeros(count: number, ...headers: Chunk[]): Buffer {
  return pngOf([...headers, ["IDAT", deflateSync(Buffer.alloc(count))], ["IEND", Buffer.alloc(0)]]);
}

test.each([
  ["claims a gigantic size", pngWithZeros(5, header(60_000, 60_000)), "60000x60000 pixels, and the limit is 64 mega"],
  ["claims it under a stamp", addStamp(pngWithZeros(5, header(8001, 8000)), "0".repeat(64)), "the limit is 64 mega"],
  ["claims it in a second header", pngWithZeros(5, header(1, 1), header(60_000, 60_000)), "more than one header"],
  ["claims it in frames", joinFrames(Array(5).fill(pngWithZeros(5, header(4000, 4000))), 1), "5 frames of 4000x4000"],
  ["claims millions of rows", pngWithZeros(5, header(1, 60_000_000)), "1,000,000 pixels to a side"],
  ["inflates beyond its size", pngWithZeros(1e6, header(1, 1)), "inflates to more than"],
  ["is interlaced and inflates beyond its size", pngWithZeros(1e6, header(1, 1, 1)), "inflates to more than"],
])("a small PNG that %s is unreadable", (_, bytes, reason) => {
  expect(read({ "a.png": bytes })).toEqual({ state: "unreadable", reason: expect.stringContaining(reason) });
});

test("the largest size that we record is admitted", () => {
  const bytes = addStamp(pngWithZeros(5, header(64, 1_000_000)), "0".repeat(64));
  expect(read({ "a.png": bytes }).state).toBe("present");
});

/** The file is sparse, so it takes no room on disk. */
function headerAndZeros(size: number): (path: string) => void {
  return (path) => {
    writeFileSync(path, pngOf([header(1, 1)]));
    truncateSync(path, size);
  };
}

posixTest.each<[string, (path: string) => unknown, string]>([
  ["a file of 3 GB", headerAndZeros(3e9), "it takes 3,000 megabytes, and the limit is 300."],
  ["a file of millions of empty chunks", headerAndZeros(200e6), "does not start and end as a PNG does"],
  ["a pipe", (path) => execFileSync("mkfifo", [path]), "it is a pipe, not a file."],
  ["a link to a device", (path) => symlinkSync("/dev/zero", path), "it is a device, not a file."],
  ["an empty folder", (path) => mkdirSync(path), "it is a folder, not a file."],
])("%s is unreadable, is not taken for ours, and can be replaced", (_, make, reason) => {
  const folder = folderWith();
  const path = join(folder, "a.png");
  make(path);
  expect(readStoredImage(path)).toEqual({ state: "unreadable", reason: expect.stringContaining(reason) });
  expect(findOrphans(folder, [])).toEqual([]);
  writeGolden(path, PNG);
  expect([readStoredImage(path).state, readdirSync(folder)]).toEqual(["present", ["a.png"]]);
});

test("the files of a folder in a golden's place are kept when it is replaced", () => {
  const folder = folderWith({ "a.png/notes.txt": "" });
  writeGolden(join(folder, "a.png"), PNG);
  expect(readStoredImage(join(folder, "a.png")).state).toBe("present");
  expect(readdirSync(folder, { recursive: true })).toContainEqual(expect.stringMatching(/^replaced-.*notes\.txt$/));
});
