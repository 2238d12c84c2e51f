import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { pixelHash } from "../../../src/image/bitmap.ts";
import { encodePng } from "../../../src/image/png.ts";
import { readStoredImage } from "../../../src/store/stored-image.ts";
import { folderWith } from "../support/folders.ts";
import { BLUE, bitmap, RED, stampedPng } from "../support/images.ts";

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
