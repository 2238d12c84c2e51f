import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect } from "@jest/globals";
import type { Accuracy } from "../../../../src/pipeline/model/build.ts";
import { givenBuild } from "../../../../src/pipeline/model/given-build.ts";
import { OwnBuild } from "../../../../src/pipeline/model/own-build.ts";
import { readProject } from "../../../../src/pipeline/model/project.ts";
import { Runtime } from "../../../../src/runtime/runtime.ts";
import type { SharedOptions } from "../../../../src/schema/options/shared.ts";
import type { ModuleModel } from "../../../../src/schema/wire/model.ts";
import { fakeProject, QUIET } from "../../support/fake-project.ts";
import { posixTest } from "../../support/folders.ts";

const ID = { id: ["app.Card.Plain"] };
const EVERY_MODULE = "composeproofExportModel";
const SHARING = { "feed/build.gradle.kts": 'kotlin.srcDir("../app/src/main")' };
const APP = ":app:composeproofExportModel";

/** Gradle is a script. It runs `behaviour`, shell code that sees its arguments, and then answers with one model. */
function build(behaviour = "", files: Record<string, string> = {}, change: (root: string) => object = () => ({})) {
  const { root, options } = fakeProject(
    { functions: [] },
    {
      "app/src/main/Card.kt": "package app",
      "feed/src/main/Feed.kt": "package feed",
      "jdk/bin/java": "",
      gradlew: `#!/bin/sh\nshift 4\necho "$*" >> calls.txt\n${behaviour}\ncp model.json "$COMPOSEPROOF_ANSWER_DIR"\n`,
      ...files,
    },
  );
  for (const file of ["gradlew", "jdk/bin/java"]) chmodSync(join(root, file), 0o755);
  const model: ModuleModel = JSON.parse(readFileSync(options.model, "utf8"));
  const targets = model.targets.map((target) => ({ ...target, sources: [join(root, "app/src/main/Card.kt")] }));
  writeFileSync(options.model, JSON.stringify({ ...model, path: ":app", targets, ...change(root) }));

  const env = { ...process.env, JAVA_HOME: join(root, "jdk") };
  return {
    async load(asked: SharedOptions, accuracy: Accuracy = "draft", runtime?: Runtime) {
      const builds = new OwnBuild(runtime?.incremental, undefined, { ...QUIET, env });
      return (await builds[accuracy](await readProject({ project: root, ...asked }))).modules;
    },
    calls: () => readFileSync(join(root, "calls.txt"), "utf8").replaceAll(" --with-compiler", "").trimEnd().split("\n"),
  };
}

const failsFor = (task: string, message: string): string => `[ "$1" = ${task} ] && echo "${message}" && exit 1`;

describe("an id", () => {
  posixTest("has only its module built", async () => {
    const { load, calls } = build();
    await load(ID);
    expect(calls()).toEqual([APP]);
  });

  posixTest("of a verdict has only its module built", async () => {
    const { load, calls } = build("", {
      "feed/src/main/Names.kt": "val srcDir = 1",
      "app/src/test/snapshots/desktop/app.Card.Plain.0123abcd.png": "",
    });
    await load(ID, "exact");
    expect(calls()).toEqual([APP]);
  });

  posixTest.each([
    SHARING,
    { "feed/src/release/Card.kt": "package app" },
    { "feed/src/test/snapshots/desktop/app.Card.Plain.0123abcd.png": "" },
    { "gradle/shared.gradle": "java.srcDirs += '../app/src'" },
    { "buildSrc/src/main/Convention.kt": "srcDir(shared)" },
    { "logic/settings.gradle": "", "logic/plugins/src/main/Convention.java": "setSrcDirs(shared)" },
  ])("of a verdict has every module built if another may compile its file too: %j", async (files) => {
    const { load, calls } = build("", files);
    await load(ID, "exact");
    expect(calls()).toEqual([EVERY_MODULE]);
  });

  posixTest("of a verdict gets past another module that does not build, and says so", async () => {
    const { load } = build(failsFor(EVERY_MODULE, "Execution failed for task :feed:compileKotlin"), SHARING);
    expect(await load(ID, "exact")).toMatchObject([
      { notes: [expect.stringContaining("Another module does not build")] },
    ]);
  });

  posixTest("has every module built when Gradle knows its folder by another name", async () => {
    const { load, calls } = build(failsFor(APP, `tasks that match '${APP}' as project 'app' not found`));
    expect(await load(ID)).toHaveLength(1);
    expect(calls()).toEqual([APP, EVERY_MODULE]);
  });

  posixTest("has every module built when that module does not compile its file", async () => {
    const { load, calls } = build("", {}, () => ({ targets: [] }));
    await load(ID);
    expect(calls()).toEqual([APP, EVERY_MODULE]);
  });

  posixTest.each([
    ["feed/src/main/Feed.kt", "loaded", [EVERY_MODULE, APP]],
    ["app/src/main/Card.kt", "failed", [EVERY_MODULE]],
  ])("in a process that lasts, with an error in %s, is %s", async (file, outcome, tasks) => {
    const { load, calls } = build(failsFor(EVERY_MODULE, `e: file://$(pwd | sed 's/ /%20/')/${file}:1:1 Wrong.`));
    const runtime = new Runtime(true);
    const [{ status }] = await Promise.allSettled([load(ID, "draft", runtime)]);
    await runtime.close();
    expect([status === "fulfilled" ? "loaded" : "failed", calls()]).toEqual([outcome, tasks]);
  });
});

describe("a module's failing build script", () => {
  const broken = `echo "A problem occurred configuring project ':feed'." && exit 1`;

  posixTest("fails a run of every module", async () => {
    const { load, calls } = build(broken);
    await expect(load({})).rejects.toThrow("configuring project ':feed'");
    expect(calls()).toEqual([EVERY_MODULE]);
  });

  posixTest("fails a run of a module that needs it", async () => {
    const { load, calls } = build(broken);
    await expect(load({ module: ["app"] })).rejects.toThrow("configuring project ':feed'");
    expect(calls()).toEqual([APP, `--configure-on-demand ${APP}`]);
  });
});

posixTest("a module without Compose that is named beside another is said to be skipped", async () => {
  const feature = { path: ":feature", projectDir: "feature", usesCompose: false, targets: [], notes: [] };
  const { load } = build('cp feature.json "$COMPOSEPROOF_ANSWER_DIR"', { "feature.json": JSON.stringify(feature) });
  const notesOf = async (asked: SharedOptions) => (await load(asked)).map(({ notes }) => notes);
  expect(await notesOf({ module: ["app", "feature"] })).toEqual([[], ["Skipped: it does not use Compose."]]);
  expect(await notesOf({})).toEqual([[], []]);
});

posixTest("a project whose previews are all in an included build is told where they are", async () => {
  const files = { "my kit/src/main/A.kt": "@PreviewLightDark fun A() {}", "logic/src/main/B.kt": "class Preview" };
  const { load } = build("", files, (root) => ({
    usesCompose: false,
    includedBuilds: [join(root, "logic"), join(root, "my kit")],
  }));
  await expect(load({})).rejects.toMatchObject({
    hint: expect.stringMatching(/^The previews in my kit .*'my kit'\.$/),
  });
});

posixTest.each([
  ["desktop/app.Card.Plain.0123abcd.png", [expect.stringContaining("Its goldens are not checked")]],
  ["images/app_CardTest_plain.png", []],
])("a module without Compose that has %s gets the notes %j", async (path, notes) => {
  const { root, options } = fakeProject({ functions: [] }, { [`src/test/snapshots/${path}`]: "" });
  const module: ModuleModel = { ...JSON.parse(readFileSync(options.model, "utf8")), usesCompose: false };
  const built = await givenBuild(module, { kind: "named" }).exact(await readProject({ project: root }));
  expect(built.modules).toMatchObject([{ notes }]);
});
