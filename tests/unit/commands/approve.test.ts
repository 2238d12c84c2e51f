import { readdirSync, rmSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import type { ApproveOptions } from "../../../src/commands/approve/approve.ts";
import { bundleOf, writeBundle } from "../../../src/features/report/bundle.ts";
import { sha256 } from "../../../src/lib/hash.ts";
import { pixelHash } from "../../../src/lib/image/bitmap.ts";
import { encodeStampedPng } from "../../../src/lib/image/png.ts";
import { loadLastRun, saveLastRun } from "../../../src/pipeline/write/last-run.ts";
import { runCommand } from "../../support/run-command.ts";
import { canvas, NEW, OLD, runOf, SPOT, sampleProject } from "../features/report/support.ts";
import { QUIET } from "../support/fake-project.ts";
import { folderWith, posixTest } from "../support/folders.ts";
import { stampedPng } from "../support/images.ts";

const approve = (project: string, options: ApproveOptions = {}) =>
  runCommand("approve", { project, ...options }, QUIET);
const statuses = (root: string) => loadLastRun(root)?.previews.map(({ status }) => status);
const NOTHING = { exitCode: 0, result: { previews: [], notes: ["There is nothing to approve."] } };

test.each<ApproveOptions>([{ filter: "card" }, { id: ["shop.Card"] }, { module: ["app"] }, { platform: "desktop" }])(
  "%j approves that preview alone, once",
  async (options) => {
    const { root, changed, golden } = sampleProject();
    saveLastRun(root, runOf(changed("Card"), changed("Menu", { module: ":menu", platform: "android" })));
    const { result, exitCode } = await approve(root, options);
    expect([exitCode, result.previews.map(({ id, status }) => `${id} ${status}`)]).toEqual([0, ["shop.Card recorded"]]);
    expect([golden("Card"), golden("Menu")]).toEqual([NEW, OLD]);
    expect(statuses(root)).toEqual(["recorded", "changed"]);
    expect(await approve(root, options)).toMatchObject(NOTHING);
  },
);

test("a failed preview is never approved, even with an image", async () => {
  const { root, changed, golden } = sampleProject();
  saveLastRun(root, runOf(changed("Card", { status: "failed" }), changed("Menu")));
  expect((await approve(root)).exitCode).toBe(2);
  expect([golden("Card"), golden("Menu")]).toEqual([OLD, NEW]);
});

test("with no run, no report or no match, it says which", async () => {
  const { root, changed } = sampleProject();
  expect((await approve(root)).result.error?.message).toContain("no last run");
  expect((await approve(root, { from: root })).result.error?.message).toContain("no report in");
  saveLastRun(root, runOf(changed("Card")));
  expect((await approve(root, { filter: "other" })).exitCode).toBe(3);
});

test.each(["", "report"])(
  "--from takes CI's image from ./%s, and the local one cannot then replace it",
  async (below) => {
    const [ci, local, from] = [sampleProject(), sampleProject(), folderWith()];
    const linux = stampedPng(canvas(5, 5));
    const preview = ci.changed("Card", { image: ci.write("linux.png", linux), sha256: sha256(linux) });
    writeBundle(bundleOf(runOf(preview), ci.root), join(from, below));
    saveLastRun(local.root, runOf(local.changed("Card")));

    expect((await approve(local.root, { from })).result.previews).toMatchObject([{ status: "recorded" }]);
    expect(await approve(local.root, { from })).toMatchObject(NOTHING);
    expect(await approve(local.root)).toMatchObject(NOTHING);
    expect(local.golden("Card")).toEqual(linux);
  },
);

const misstamped = encodeStampedPng(canvas(200, 100, SPOT), pixelHash(canvas(200, 100)));
test.each([
  ["replaced since the run", OLD, sha256(NEW), "not the one that the run made"],
  ["no PNG", Buffer.from("text"), sha256("text"), "damaged"],
  ["stamped with other pixels", misstamped, sha256(misstamped), "damaged"],
])("one image that is %s stops them all", async (_, bytes, hash, reason) => {
  const { root, changed, golden, write } = sampleProject();
  saveLastRun(root, runOf(changed("Card"), changed("Menu", { image: write("menu.png", bytes), sha256: hash })));
  expect(await approve(root)).toMatchObject({
    exitCode: 1,
    result: { error: { message: expect.stringContaining(reason) } },
  });
  expect([golden("Card"), golden("Menu")]).toEqual([OLD, OLD]);
});

test.each([
  "app/src/test/snapshots/../../main/icon.png",
  "app/src/test/snapshots/..\\..\\icon.png",
  "app/src/test/snapshots/build.gradle",
  "app/src/main/res/icon.png",
  "absent/src/test/snapshots/a.png",
  "/app/src/test/snapshots/a.png",
  undefined,
])("refuses to write %s", async (goldenFile) => {
  const { root, changed } = sampleProject();
  saveLastRun(root, runOf(changed("Card", { goldenFile })));
  const before = readdirSync(root, { recursive: true });
  expect((await approve(root)).exitCode).toBe(64);
  expect(readdirSync(root, { recursive: true })).toEqual(before);
});

posixTest("does not follow a link out of the project", async () => {
  const { root, changed } = sampleProject();
  const outside = folderWith();
  saveLastRun(root, runOf(changed("Card")));
  rmSync(join(root, "app/src/test/snapshots"), { recursive: true });
  symlinkSync(outside, join(root, "app/src/test/snapshots"));
  expect((await approve(root)).exitCode).toBe(64);
  expect(readdirSync(outside)).toEqual([]);
});
