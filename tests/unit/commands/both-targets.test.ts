import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import type { ReportedRun } from "../../../src/schema/results/results.ts";
import type { Invocation } from "../../../src/schema/wire/model.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";
import { bitmap, RED, stampedPng, WHITE } from "../support/images.ts";
import { planOne } from "../support/previews.ts";

const SAME = stampedPng(bitmap([WHITE]));
const OTHER = stampedPng(bitmap([RED]));
const fileOf = (name: string) => planOne(compiled(name)).fileName;
const linesOf = ({ previews }: ReportedRun) => previews.map((it) => `${it.function} ${it.platform} ${it.status}`);

/** `Common` is compiled for both targets, and `Phone` for Android alone. Goldens are given as `folder/function`. */
function multiplatform(goldens: Record<string, Buffer>, invocation?: (root: string) => Invocation) {
  const files = Object.entries(goldens).map(([key, png]) => {
    const [folder, name] = key.split("/");
    return [`src/test/snapshots/${folder}/${fileOf(name)}`, png];
  });
  const android = JSON.stringify({ functions: [compiled("Common"), compiled("Phone")] });
  const { root, options } = fakeProject(
    { functions: [compiled("Common")] },
    { ...Object.fromEntries(files), android, gradlew: "" },
  );
  const model = JSON.parse(readFileSync(options.model, "utf8"));
  model.targets.push({ ...model.targets[0], platform: "android", folder: "android", classes: [join(root, "android")] });
  writeFileSync(options.model, JSON.stringify({ ...model, invocation: invocation?.(root) }));
  return { root, options };
}

const ON_BOTH = { "desktop/Common": SAME, "android/Common": OTHER, "android/Phone": SAME };

posixTest("a common preview with no Android golden is verified on Desktop alone", async () => {
  const { options } = multiplatform({ "desktop/Common": SAME, "android/Phone": SAME });
  const { result } = await runCommand("verify", options, QUIET);
  expect(linesOf(result)).toEqual(["Common desktop matched", "Phone android matched"]);
});

posixTest("one with an Android golden is verified there too, and accepted there alone", async () => {
  const { result, exitCode } = await runCommand("verify", multiplatform(ON_BOTH).options, QUIET);
  expect(linesOf(result)).toEqual(["Common desktop matched", "Common android changed", "Phone android matched"]);
  expect([exitCode, result.previews[1]?.mismatch?.accept]).toEqual([4, expect.stringContaining("--platform android")]);
});

posixTest("render still draws it once", async () => {
  const { result } = await runCommand("render", multiplatform(ON_BOTH).options, QUIET);
  expect(linesOf(result)).toEqual(["Common desktop rendered", "Phone android rendered"]);
});

posixTest("after it is renamed, record keeps it on both platforms", async () => {
  const { root, options } = multiplatform({ "desktop/Before": SAME, "android/Before": SAME, "android/Phone": SAME });
  await runCommand("record", options, QUIET);
  expect(readdirSync(join(root, "src/test/snapshots/android")).sort()).toEqual([fileOf("Common"), fileOf("Phone")]);
});

posixTest.each([
  ["in the project", (root: string) => root, () => "./gradlew"],
  ["elsewhere, with -p", () => "/", (root: string) => `'${root}/gradlew' -p '${root}'`],
])("under Gradle, started %s, the accept command repeats the build's choices", async (_, workingDir, launcher) => {
  const flags = ["-Pcomposeproof.variant=release"];
  const invocation = (root: string) => ({ workingDir: workingDir(root), startDir: root, modulePath: ":kit:ui", flags });
  const { root, options } = multiplatform(ON_BOTH, invocation);
  const { result } = await runCommand("verify", options, QUIET);
  expect(result.previews[1]?.mismatch?.accept).toBe(
    `${launcher(root)} :kit:ui:composeproofRecord --id app.Card.Common -Pcomposeproof.platform=android ${flags[0]}`,
  );
});
