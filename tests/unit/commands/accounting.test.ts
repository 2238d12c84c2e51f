// Every golden in scope ends with a verdict, as an orphan or as excluded. Anything else fails `verify`.

import { symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import type { VerifyOptions } from "../../../src/commands/verify/verify.ts";
import { auditBuild } from "../../../src/features/accounting/audit.ts";
import { NEWER_EDITION_NOTE } from "../../../src/pipeline/model/editions.ts";
import type { AuditedModule, AuditRequest } from "../../../src/schema/wire/audit.ts";
import { runCommand } from "../../support/run-command.ts";
import { junitTotals, OUTPUT, read, scriptedProject, useStandInJdk } from "../features/ci/support.ts";
import { compiled, GOLDENS, QUIET } from "../support/fake-project.ts";
import { folderWith, posixTest } from "../support/folders.ts";
import { bitmap, stampedPng, WHITE } from "../support/images.ts";
import { planOne } from "../support/previews.ts";

useStandInJdk();

const SAME = stampedPng(bitmap([WHITE]));
const PLAIN = planOne().fileName;
const FEED = planOne(compiled("Feed")).fileName;
const IN_FEED = `feed/${GOLDENS}/${FEED}`;

/** Gradle reports only the root module, whose one preview matches its golden. */
function projectWith(goldens: string[], files: Record<string, string> = {}, model: object = {}): string {
  const images = Object.fromEntries([`${GOLDENS}/${PLAIN}`, ...goldens].map((path) => [path, SAME]));
  const root = scriptedProject(["Plain"], { ...images, ...files });
  writeFileSync(join(root, "model.json"), JSON.stringify({ ...JSON.parse(read(root, "model.json")), ...model }));
  return root;
}

const verify = (project: string, options: VerifyOptions = {}) => runCommand("verify", { project, ...options }, QUIET);

describe("the goldens of a module that Gradle did not report", () => {
  posixTest("fail the run and its files for CI, beside the verdicts of the others", async () => {
    const root = projectWith([IN_FEED]);
    expect(await verify(root)).toMatchObject({
      exitCode: 1,
      result: {
        previews: [{ status: "matched" }],
        unchecked: [join(root, IN_FEED)],
        error: { message: `The goldens of :feed cannot be checked: Gradle did not report that module.\n  ${IN_FEED}` },
      },
    });
    expect(await junitTotals(join(root, OUTPUT))).toMatchObject({ errors: "1" });
    expect(read(root, OUTPUT, "summary.md")).toContain("ComposeProof failed");
  });

  posixTest.each([
    ["deep/down/feed", {}],
    ["src/feed", {}],
    ["out", {}],
    ["build", { "build/build.gradle": "" }],
  ])("are found in %s", async (folder, files) => {
    const golden = `${folder}/${GOLDENS}/${FEED}`;
    const root = projectWith([golden], files);
    expect((await verify(root)).result.unchecked).toEqual([join(root, golden)]);
  });

  posixTest("are found through a link, and in a module's folder outside the root", async () => {
    const [linked, outside] = [1, 2].map(() => folderWith({ [`${GOLDENS}/${FEED}`]: SAME }));
    const root = projectWith([], {}, { outsideDirs: [outside] });
    symlinkSync(linked, join(root, "feed"));
    expect((await verify(root)).result.unchecked).toEqual([join(root, IN_FEED), join(outside, GOLDENS, FEED)]);
  });

  posixTest("are named when no other module uses Compose", async () => {
    const { result } = await verify(projectWith([IN_FEED], {}, { usesCompose: false, targets: [] }));
    expect(result.error?.message).toContain(IN_FEED);
  });

  posixTest.each<[VerifyOptions, number]>([
    [{ shard: "2/2" }, 1],
    [{ platform: "desktop" }, 1],
    [{ filter: "card" }, 1],
    [{ group: "cards" }, 1],
    [{ id: ["app.Card.Plain", "app.Card.Feed"] }, 1],
    [{ filter: "plain" }, 0],
    [{ id: ["app.Card.Plain"] }, 0],
    [{ module: [":"] }, 0],
  ])("with %j give exit code %i", async (options, exitCode) => {
    expect((await verify(projectWith([IN_FEED]), options)).exitCode).toBe(exitCode);
  });

  posixTest.each([
    [{ overrides: [{ module: ":feed", exclude: true }] }, 0],
    [{ exclude: ["*.Feed"] }, 0],
    [{ overrides: [{ module: ":other", exclude: true }] }, 1],
  ])("with the settings %j give exit code %i", async (settings, exitCode) => {
    const root = projectWith([IN_FEED], { "composeproof.json": JSON.stringify(settings) });
    expect((await verify(root)).exitCode).toBe(exitCode);
  });
});

posixTest("output folders, other tools' images and other builds do not fail a run", async () => {
  const elsewhere = ["build/copy", "node_modules/kit", ".worktrees/old", "sample/app"].map((it) => `${it}/${IN_FEED}`);
  const foreign = { "feed/src/test/snapshots/images/feed_Test_card.png": "", [`feed/${GOLDENS}/home.png`]: "" };
  const root = projectWith(elsewhere, { ...foreign, "sample/settings.gradle": "" });
  expect(await verify(root)).toMatchObject({
    exitCode: 0,
    result: {
      notes: [NEWER_EDITION_NOTE, "This run leaves out 1 golden in sample, which is a Gradle build of its own."],
    },
  });
});

describe("in a module that was reported", () => {
  posixTest.each([
    [`src/test/snapshots/android/${FEED}`, "it has no android target"],
    [`${GOLDENS}/old/${FEED}`, "in a folder that no run reads"],
  ])("%s fails the run", async (golden, reason) => {
    const root = projectWith([golden]);
    expect(await verify(root)).toMatchObject({
      exitCode: 1,
      result: { unchecked: [join(root, golden)], error: { message: expect.stringContaining(reason) } },
    });
  });

  posixTest("a platform that a flag leaves out is not in scope", async () => {
    const root = projectWith([`src/test/snapshots/android/${FEED}`]);
    expect((await verify(root, { platform: "desktop" })).exitCode).toBe(0);
  });

  posixTest("goldens of other variants and hosts are counted in a note", async () => {
    const folders = ["android", "android-release", "android-release/darwin-arm64", "android/win32-x64"];
    const root = projectWith(folders.map((folder) => `src/test/snapshots/${folder}/${PLAIN}`));
    const model = JSON.parse(read(root, "model.json"));
    model.targets.push({ ...model.targets[0], platform: "android", folder: "android" });
    writeFileSync(join(root, "model.json"), JSON.stringify(model));
    const counts = "1 in android/win32-x64, 1 in android-release, 1 in android-release/darwin-arm64";
    expect(await verify(root)).toMatchObject({
      exitCode: 0,
      result: {
        notes: [
          NEWER_EDITION_NOTE,
          `The root module: This run leaves out 3 goldens of other variants or hosts: ${counts}.`,
        ],
      },
    });
  });

  posixTest("a link with no preview is an orphan", async () => {
    const root = projectWith([]);
    symlinkSync(PLAIN, join(root, GOLDENS, FEED));
    expect((await verify(root)).result.orphans).toEqual([join(root, GOLDENS, FEED)]);
  });

  posixTest("a filter does not hide the golden of a preview that was not compiled", async () => {
    const source = "package app\n@androidx.compose.ui.tooling.preview.Preview fun Feed() {}";
    const root = projectWith([`${GOLDENS}/${FEED}`], { "src/main/Card.kt": source });
    expect((await verify(root, { filter: "Card" })).result.unchecked).toEqual([join(root, GOLDENS, FEED)]);
    expect((await verify(root, { filter: "Plain" })).exitCode).toBe(0);
  });
});

posixTest("a build that read the settings file differently is refused", async () => {
  const settings = { "composeproof.json": '{ "variant": "paidDebug" }' };
  expect((await verify(projectWith([], settings, { readFromFile: { variant: "paidDebug" } }))).exitCode).toBe(0);
  expect(await verify(projectWith([], settings, { readFromFile: {} }))).toMatchObject({
    exitCode: 1,
    result: { error: { message: expect.stringContaining('"variant" is "paidDebug", but Gradle built as if') } },
  });
});

describe("after a Gradle build", () => {
  async function audit(task: AuditedModule["task"] | undefined, request: (root: string) => Partial<AuditRequest>) {
    const root = folderWith({ [IN_FEED]: SAME, [`app/${GOLDENS}/${PLAIN}`]: SAME });
    const modules: AuditedModule[] = [{ path: ":app", projectDir: join(root, "app"), task: "verified" }];
    if (task) modules.push({ path: ":feed", projectDir: join(root, "feed"), task });
    return (await auditBuild({ root, coveredDir: root, modules, filters: [], ids: [], ...request(root) }))?.message;
  }

  test.each([
    ["skipped", "Gradle skipped its composeproofVerify"],
    ["absent", "it does not apply dev.composeproof"],
    [undefined, "the build has no module in that folder"],
  ] as const)("a module whose task is %s fails it", async (task, reason) => {
    expect(await audit(task, () => ({}))).toBe(`The goldens of :feed cannot be checked: ${reason}.\n  ${IN_FEED}`);
  });

  test.each<[string, AuditedModule["task"] | undefined, (root: string) => Partial<AuditRequest>]>([
    ["was verified", "verified", () => ({})],
    ["was left out with -x", "notRequested", () => ({})],
    ["is not among those named", "absent", () => ({ coveredDir: undefined })],
    ["is not below the folder of the command", undefined, (root) => ({ coveredDir: join(root, "app") })],
    ["has nothing that the filter takes", "absent", () => ({ filters: ["Plain"] })],
    ["has nothing on the chosen platform", "absent", () => ({ platform: "android" })],
  ])("a module that %s does not", async (_, task, request) => {
    expect(await audit(task, request)).toBeUndefined();
  });
});
