// Other tests trust this gradlew to skip only builds that would change nothing. Here Gradle is a script.
import { appendFileSync, chmodSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "@jest/globals";
import { execa } from "execa";
import { folderWith } from "../unit/support/folders.ts";
import { QUICK_START } from "./support/cli-under-test.ts";
import { addReplayingWrapper } from "./support/replaying-wrapper.ts";

const EXPORT = ["composeproofExportModel"];
const GRADLE = `#!/bin/sh
printf x >> ../builds.txt
mkdir -p build && cp src/A.kt build/A.class
cp ../model.json "$COMPOSEPROOF_ANSWER_DIR"
[ -z "$FAIL" ]`;

function scriptedProject() {
  const parent = folderWith({ "project/src/A.kt": "one", "project/src/snapshots/a.png": "", "bin/gradle": GRADLE });
  const root = join(parent, "project");
  const target = { sources: [], classes: [join(root, "build")], runtimeClasspath: [], compileClasspath: [] };
  const model = { targets: [target] };
  writeFileSync(join(parent, "model.json"), JSON.stringify(model));
  chmodSync(join(parent, "bin/gradle"), 0o755);
  addReplayingWrapper(root);

  const build = async (args = EXPORT, variables = {}) => {
    const answers = mkdtempSync(join(parent, "answers-"));
    const PATH = [join(parent, "bin"), process.env.PATH].join(delimiter);
    const env = { ...QUICK_START, ...variables, PATH, COMPOSEPROOF_ANSWER_DIR: answers };
    const { exitCode } = await execa("./gradlew", args, { cwd: root, env, reject: false });
    expect(readdirSync(answers).map((name) => JSON.parse(readFileSync(join(answers, name), "utf8")))).toEqual([model]);
    return { exitCode, builds: readFileSync(join(parent, "builds.txt")).length };
  };
  return { root, build };
}

test("the same export is replayed, whatever happened to the goldens", async () => {
  const { root, build } = scriptedProject();
  await build();
  rmSync(join(root, "src/snapshots/a.png"));
  expect(await build()).toEqual({ exitCode: 0, builds: 1 });
});

test.each<[string, (root: string) => void]>([
  ["an edit", (root) => appendFileSync(join(root, "src/A.kt"), "!")],
  ["a new file", (root) => writeFileSync(join(root, "composeproof.json"), "")],
  ["a change to the classes", (root) => appendFileSync(join(root, "build/A.class"), "!")],
  ["a clean", (root) => rmSync(join(root, "build"), { recursive: true })],
])("Gradle runs after %s", async (_, change) => {
  const { root, build } = scriptedProject();
  await build();
  change(root);
  expect(await build()).toEqual({ exitCode: 0, builds: 2 });
});

test("Gradle runs for other arguments and for another environment", async () => {
  const { build } = scriptedProject();
  await build();
  await build(["-Pcomposeproof.variant=paid", ...EXPORT]);
  expect(await build(EXPORT, { BRAND: "acme" })).toEqual({ exitCode: 0, builds: 3 });
});

test.each([
  { what: "another task", args: ["check"], variables: {}, exitCode: 0 },
  { what: "a rebuild", args: ["--rerun-tasks", ...EXPORT], variables: {}, exitCode: 0 },
  { what: "a failure", args: EXPORT, variables: { FAIL: "1" }, exitCode: 1 },
])("$what is never replayed", async ({ args, variables, exitCode }) => {
  const { build } = scriptedProject();
  await build(args, variables);
  expect(await build(args, variables)).toEqual({ exitCode, builds: 2 });
});
