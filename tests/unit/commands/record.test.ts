import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { encodePng } from "../../../src/lib/image/png.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, GOLDENS, QUIET } from "../support/fake-project.ts";
import { posixTest } from "../support/folders.ts";
import { bitmap, RED, stampedPng } from "../support/images.ts";
import { planOne } from "../support/previews.ts";

const GOLDEN = stampedPng(bitmap([RED]));
const fileOf = (name: string) => planOne(compiled(name)).fileName;

posixTest("an animation is recorded as an animated PNG, with the size of one frame", async () => {
  const options = [{ name: "CaptureAnimation", arguments: { toMillis: 150 } }];
  const project = fakeProject({ functions: [compiled("Fade", { options })] });
  const { result } = await runCommand("record", project.options, QUIET);
  expect(result.previews).toMatchObject([{ status: "recorded", width: 1, height: 1, frames: 3 }]);
  expect(readFileSync(result.previews[0]?.golden ?? "").includes("acTL")).toBe(true);
  expect(project.requests()[0]?.scan?.optionNames).toContain("CaptureAnimation");
});

posixTest("--check-stable records only what two JVMs agree on, and keeps old goldens", async () => {
  const { root, options } = fakeProject(
    {
      functions: ["Steady", "Clock", "Dice", "Flaky"].map((name) => compiled(name)),
      behaviours: { Clock: "differsByJvm", Dice: "differsByJvm", Flaky: "throwsAtFirst" },
    },
    { [`${GOLDENS}/${fileOf("Clock")}`]: GOLDEN },
  );
  const { result, exitCode } = await runCommand("record", { ...options, checkStable: true }, QUIET);
  const error = { message: expect.stringContaining("not stable"), hint: expect.stringContaining("clock") };
  expect(exitCode).toBe(2);
  expect(result.previews).toMatchObject([
    { status: "recorded" },
    { status: "failed", error },
    { status: "failed", error },
    { status: "failed", error: { message: "Not yet." } },
  ]);
  expect(readdirSync(join(root, GOLDENS)).sort()).toEqual([fileOf("Clock"), fileOf("Steady")]);
  expect(readFileSync(join(root, GOLDENS, fileOf("Clock")))).toEqual(GOLDEN);
});

posixTest("an unstamped file with a name like ours is listed by verify and kept by record", async () => {
  const [gone, unstamped] = [`${GOLDENS}/${fileOf("Gone")}`, `${GOLDENS}/${fileOf("Unstamped")}`];
  const files = { [gone]: GOLDEN, [unstamped]: encodePng(bitmap([RED])) };
  const { root, options } = fakeProject({ functions: [compiled("Plain")] }, files);
  expect((await runCommand("verify", options, QUIET)).result.orphans).toEqual([
    join(root, gone),
    join(root, unstamped),
  ]);
  expect((await runCommand("record", options, QUIET)).result).toMatchObject({
    orphans: [join(root, gone)],
    notes: [expect.stringContaining(fileOf("Unstamped")), expect.stringContaining("edition 1")],
  });
  expect(readdirSync(join(root, GOLDENS)).sort()).toEqual([fileOf("Plain"), fileOf("Unstamped")]);
});

const PREVIEW = "@androidx.compose.ui.tooling.preview.Preview fun Plain() {}";

posixTest.each([
  ["keeps its goldens while its sources have some", PREVIEW, [fileOf("Plain")]],
  ["loses its goldens when its sources have none either", "fun plain() {}", []],
])("a target with no previews %s", async (_, source, left) => {
  const files = {
    [`${GOLDENS}/${fileOf("Plain")}`]: GOLDEN,
    "src/main/A.kt": source,
    "app/src/main/B.kt": PREVIEW.replace("Plain", "Other"),
  };
  const { root, options } = fakeProject({ functions: [] }, files);
  await runCommand("record", { ...options, everyModule: true }, QUIET);
  expect(readdirSync(join(root, GOLDENS))).toEqual(left);
});
