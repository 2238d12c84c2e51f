import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import type { VerifyOptions } from "../../../src/commands/verify/verify.ts";
import { addStamp } from "../../../src/lib/image/stamp.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, GOLDENS, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";
import { foreignPng } from "../support/images.ts";
import { planOne } from "../support/previews.ts";

const functions = [compiled("Plain")];

posixTest("a golden whose stamp holds but which cannot be decoded is unreadable", async () => {
  const golden = addStamp(foreignPng(8, 2, "00 ff0000"), "a".repeat(64));
  const { options } = fakeProject({ functions }, { [`${GOLDENS}/${planOne().fileName}`]: golden });
  expect(await runCommand("verify", options, QUIET)).toMatchObject({
    exitCode: 4,
    result: { previews: [{ status: "unreadable" }] },
  });
});

posixTest("a JVM that dies in the middle of its answer fails only that preview", async () => {
  const script = { functions: [compiled("Dies"), ...functions], behaviours: { Dies: "diesMidAnswer" as const } };
  const { result } = await runCommand("verify", fakeProject(script).options, QUIET);
  expect(result.previews).toMatchObject([
    { status: "failed", error: { message: expect.stringContaining("exit code 9") } },
    { status: "missing" },
  ]);
});

posixTest.each([
  ["had wrong settings", "composeproof.json", "{", "the last one failed"],
  ["could not start a JVM", "jvm", "#!/bin/sh\nexit 1", "the last one failed"],
  ["found no previews", "script.json", '{ "functions": [] }', "There are no previews"],
])("after a run that %s, report does not show the one before", async (_, file, text, message) => {
  const { root, options } = fakeProject({ functions });
  expect((await runCommand("record", options, QUIET)).exitCode).toBe(0);
  writeFileSync(join(root, file), text);
  await runCommand("verify", options, QUIET);
  writeFileSync(join(root, "composeproof.json"), "{}");
  const { result } = await runCommand("report", options, QUIET);
  expect(result).toMatchObject({ previews: [], error: { message: expect.stringContaining(message) } });
});

posixTest(
  "a golden whose preview is in the sources but not in the classes fails verify, and record keeps it",
  async () => {
    const source =
      "package app\nimport androidx.compose.ui.tooling.preview.*\n@Preview fun Plain() {}\n@Preview fun Lost() {}";
    const script = { functions: [...functions, compiled("Lost"), compiled("Gone")] };
    const { root, options } = fakeProject(script, { "src/main/Card.kt": source });
    await runCommand("record", options, QUIET);
    writeFileSync(join(root, "script.json"), JSON.stringify({ functions }));

    const { result } = await runCommand("record", options, QUIET);
    expect(result.orphans).toEqual([expect.stringContaining(".Gone.")]);
    expect(await runCommand("verify", options, QUIET)).toMatchObject({
      exitCode: 1,
      result: { error: { message: expect.stringContaining(planOne(compiled("Lost")).fileName) } },
    });
  },
);

/** As Gradle's task sees a module that it cannot render, in a build whose other modules run that task too. */
function withoutTarget(files: Record<string, string>, usesCompose: boolean) {
  const { options } = fakeProject({ functions: [] }, files);
  const model: object = JSON.parse(readFileSync(options.model, "utf8"));
  writeFileSync(options.model, JSON.stringify({ ...model, usesCompose, targets: [] }));
  return { ...options, everyModule: true };
}

const PREVIEW = "import androidx.compose.ui.tooling.preview.Preview\n@Preview fun Plain() {}";

posixTest.each<[string, boolean, VerifyOptions, number]>([
  ["desktop", false, {}, 1],
  ["android-paidDebug/linux-x64", true, {}, 1],
  ["desktop", true, { platform: "desktop" }, 1],
  ["android", true, { platform: "desktop" }, 0],
  ["roborazzi", false, {}, 0],
])(
  "a module with no target and a golden in %s (Compose: %s, %j) ends with %i",
  async (folder, compose, flags, code) => {
    const files = { [`src/test/snapshots/${folder}/${planOne().fileName}`]: "", "feed/src/main/Feed.kt": PREVIEW };
    const { exitCode } = await runCommand("verify", { ...withoutTarget(files, compose), ...flags }, QUIET);
    expect(exitCode).toBe(code);
  },
);

posixTest("previews that a module has but does not compile do not pass for another module's", async () => {
  const { exitCode } = await runCommand("verify", withoutTarget({ "src/main/Card.kt": PREVIEW }, false), QUIET);
  expect(exitCode).toBe(3);
});
