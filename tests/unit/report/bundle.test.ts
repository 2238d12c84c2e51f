import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { BUNDLE_FILE, readBundle, writeBundle } from "../../../src/report/bundle.ts";
import { refusalOf } from "../support/errors.ts";
import { folderWith, posixTest } from "../support/folders.ts";
import { NEW, runOf, sampleProject } from "./support.ts";

const { root, changed, failed } = sampleProject();
const withImage = (image: string): string => JSON.stringify(runOf(failed("Card", { image })));

test("a bundle is read under another root, with its images and the fields of a later version", () => {
  const [folder, elsewhere] = [folderWith(), folderWith()];
  const preview = { ...changed("Card"), addedLater: 1 };
  const orphans = [join(root, "old.png"), join(root, "..", "outside.png")];
  writeBundle({ ...runOf(preview), orphans, shard: { index: 1, count: 2 } }, folder, root);
  const run = readBundle(folder, elsewhere);
  expect(run).toMatchObject({
    orphans: [join(elsewhere, "old.png")],
    shard: { count: 2 },
    previews: [{ addedLater: 1 }],
  });
  expect(readFileSync(run.previews[0]?.image ?? "")).toEqual(NEW);
});

test.each([
  ["{", "is not JSON"],
  ["[]", "wrong at its top"],
  ['{"schema":2,"previews":[]}', "wrong at schema"],
  ['{"schema":1,"previews":[{"id":"a"}]}', "wrong at previews.0.module"],
  [withImage("../outside.png"), "not an image of this report"],
  [withImage("/outside.png"), "not an image of this report"],
])("refuses %s", (json, reason) => {
  expect(refusalOf(() => readBundle(folderWith({ [BUNDLE_FILE]: json }), root)).message).toContain(reason);
});

posixTest("refuses an image that is a link out of the folder", () => {
  const folder = folderWith();
  const image = join(folder, writeBundle(runOf(changed("Card")), folder, root).previews[0]?.image ?? "");
  rmSync(image);
  symlinkSync(join(root, "settings.gradle.kts"), image);
  expect(refusalOf(() => readBundle(folder, root)).message).toContain("outside the report");
});
