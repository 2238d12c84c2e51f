import { expect, test } from "@jest/globals";
import { BLUE, GREEN, Picture, RED } from "./support/picture.ts";
import { listed, preview, shortName, TestProject } from "./support/project.ts";

const project = new TestProject("multiplatform");

test("a common preview renders once, on Desktop, and Compose Resources follow the preview on Android", async () => {
  const run = await project.json(["verify"]);
  expect(run.previews.map((it) => `${shortName(it)} ${it.platform} ${it.status}`)).toEqual([
    "CommonPreview desktop matched",
    "DesktopPreview desktop matched",
    "AndroidPreview--Default android matched",
    "AndroidPreview--German-night android matched",
  ]);
  // The common preview's Android golden is committed too.
  expect(run.orphans).toEqual([]);
  expect(listed((await project.json(["list"])).previews)).toEqual(listed(run.previews));

  const [day, night] = ["Default", "German-night"].map((name) => new Picture(preview(run, `AndroidPreview--${name}`)));
  expect([day.at(0, 0), day.at(33, 33)]).toEqual([RED, "ff9800ff"]);
  expect([night.at(0, 0), night.at(33, 33)]).toEqual([BLUE, "3f51b5ff"]);
  expect(new Picture(preview(run, "CommonPreview")).at(0, 0)).toBe("00ffffff");
});

test("--platform android renders the common preview there, against a golden of its own", async () => {
  const run = await project.json(["verify", "--platform", "android"]);
  const common = preview(run, "CommonPreview");
  expect([run.exitCode, run.previews.length, common.platform]).toEqual([0, 3, "android"]);
  expect(common.golden).toContain(project.path("ui/src/test/snapshots/android/"));
  expect(new Picture(common).at(0, 0)).toBe(GREEN);
});

test("--platform desktop needs no Android SDK", async () => {
  const env = { ANDROID_HOME: undefined, ANDROID_SDK_ROOT: undefined };
  const run = await project.json(["verify", "--platform", "desktop"], { env });
  expect([run.error, run.exitCode, run.previews.length]).toEqual([undefined, 0, 2]);
});

test("composeproofVerify covers both targets", async () => {
  await project.applyPlugin("ui/build.gradle");
  expect((await project.gradle(["composeproofVerify"])).all).toMatch(/4 previews: 4 matched[\s\S]*BUILD SUCCESSFUL/);
});
