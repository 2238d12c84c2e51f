import { readFileSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { BUNDLE_FILE, bundleOf, writeBundle } from "../../../../src/features/report/bundle.ts";
import { readBundle } from "../../../../src/features/report/read-bundle.ts";
import { refusalOf } from "../../support/errors.ts";
import { folderWith, posixTest } from "../../support/folders.ts";
import { NEW, runOf, sampleProject } from "./support.ts";

const { root, changed, failed } = sampleProject();
const withImage = (image: string): string => JSON.stringify(runOf(failed("Card", { image })));

test("a bundle is read under another root, with its images and the fields of a later version", () => {
  const [folder, elsewhere] = [folderWith(), folderWith()];
  const preview = { ...changed("Card"), addedLater: 1 };
  const orphans = [join(root, "old.png"), join(root, "..", "outside.png")];
  writeBundle(bundleOf({ ...runOf(preview), orphans, shard: { index: 1, count: 2 } }, root), folder);
  const run = readBundle(folder, elsewhere);
  expect(run).toMatchObject({
    orphans: [join(elsewhere, "old.png")],
    shard: { count: 2 },
    previews: [{ addedLater: 1 }],
  });
  expect(readFileSync(run.previews[0]?.image ?? "")).toEqual(NEW);
});

test("a bundle keeps the rules of a later version, and the places of an error", () => {
  const bounds = { x: 0, y: 0, width: 1, height: 1 };
  const findings = [{ rule: "added-later", level: "error", message: "Bad.", fix: "Mend it.", bounds }];
  const error = { message: "No cart", problems: [{ file: "app/Cart.kt", line: 7, message: "No cart" }] };
  const previews = [{ ...failed("Card", { error }), findings }];
  const folder = folderWith({ [BUNDLE_FILE]: JSON.stringify({ schema: 1, previews }) });
  expect(readBundle(folder, root).previews).toMatchObject([{ findings, error }]);
});

test("the root is taken out of messages and commands, and never out of a name or a golden's place", () => {
  const own = {
    params: { name: "/app" },
    args: { route: "/app/home" },
    goldenFile: "café/app/src/test/snapshots/a.png",
  };
  const mismatch = { message: "See /app/a.png", accept: "composeproof record --project /app" };
  expect(bundleOf(runOf(changed("Card", { ...own, mismatch })), "/app").run.previews).toMatchObject([
    { ...own, mismatch: { message: "See ./a.png", accept: "composeproof record --project ." } },
  ]);
});

test.each([
  ["{", "is not JSON"],
  ["[]", "wrong at its top"],
  ['{"schema":2,"previews":[]}', "a newer version of ComposeProof wrote it"],
  ['{"schema":1,"previews":[{"id":"a"}]}', "wrong at previews.0.module"],
  [withImage("../outside.png"), "not an image of this report"],
  [withImage("/outside.png"), "not an image of this report"],
])("refuses %s", (json, reason) => {
  expect(refusalOf(() => readBundle(folderWith({ [BUNDLE_FILE]: json }), root)).message).toContain(reason);
});

posixTest("refuses an image that is a link out of the folder", () => {
  const folder = folderWith();
  writeBundle(bundleOf(runOf(changed("Card")), root), folder);
  const image = readBundle(folder, root).previews[0]?.image ?? "";
  rmSync(image);
  symlinkSync(join(root, "settings.gradle.kts"), image);
  expect(refusalOf(() => readBundle(folder, root)).message).toContain("outside the report");
});
