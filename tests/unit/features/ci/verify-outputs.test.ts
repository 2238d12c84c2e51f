import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { BUNDLE_FILE } from "../../../../src/features/report/bundle.ts";
import { runCommand } from "../../../support/run-command.ts";
import { compiled, fakeProject, GOLDENS, QUIET } from "../../support/fake-project.ts";
import { posixTest } from "../../support/folders.ts";
import { breakBuild, junitTotals, OUTPUT, read, scriptedProject, useStandInJdk } from "./support.ts";

useStandInJdk();

posixTest("a failed build replaces the files of a pass, and is annotated at its line", async () => {
  const project = scriptedProject(["A"]);
  const folder = join(project, OUTPUT);
  await runCommand("record", { project }, QUIET);
  const passed = await runCommand("verify", { project }, QUIET);
  expect(passed).toMatchObject({ exitCode: 0, result: { report: join(folder, "report/index.html") } });
  expect(JSON.parse(read(folder, "results.json"))).toEqual({ ...passed.result, exitCode: 0 });
  expect(await junitTotals(folder)).toMatchObject({ tests: "1", failures: "0", errors: "0" });

  breakBuild(project);
  const said: string[] = [];
  const context = { ...QUIET, announce: (text: string) => void said.push(text) };
  expect(
    (await runCommand("verify", { project }, { ...context, env: { ...process.env, GITHUB_ACTIONS: "true" } })).exitCode,
  ).toBe(1);
  expect(await junitTotals(folder)).toMatchObject({ tests: "1", errors: "1" });
  for (const file of ["results.json", "summary.md", `report/${BUNDLE_FILE}`]) {
    expect(read(folder, file)).toContain("Unresolved reference");
  }
  expect(said.join()).toContain("\n::error file=src/Card.kt,line=7,");
});

posixTest("a cancelled run leaves no earlier verdict", async () => {
  const project = scriptedProject([], { [`${OUTPUT}/junit.xml`]: "", [`${OUTPUT}/report/${BUNDLE_FILE}`]: "" });
  await expect(runCommand("verify", { project }, { ...QUIET, signal: AbortSignal.abort("stop") })).rejects.toBe("stop");
  expect(readdirSync(join(project, OUTPUT), { recursive: true })).toEqual(["report"]);
});

posixTest("a refused tolerance leaves no earlier verdict", async () => {
  const project = scriptedProject([], { [`${OUTPUT}/junit.xml`]: "" });
  expect((await runCommand("verify", { project, tolerance: 2 }, QUIET)).exitCode).toBe(64);
  expect(existsSync(join(project, OUTPUT, "junit.xml"))).toBe(false);
});

posixTest("under Gradle, a pass gives the same files in any checkout", async () => {
  const filesOfPass = async () => {
    const orphan = { [`${GOLDENS}/app.Cards.Gone.0123abcd.png`]: "" };
    const { root, options } = fakeProject({ functions: [compiled("A")] }, orphan);
    await runCommand("record", options, QUIET);
    expect(await runCommand("verify", options, QUIET)).toMatchObject({
      exitCode: 0,
      result: { orphans: [expect.any(String)] },
    });
    expect(existsSync(join(root, OUTPUT, "junit.xml"))).toBe(false);
    const files = ["junit.xml", "results.json", "summary.md", `report/${BUNDLE_FILE}`];
    return files.map((file) => read(root, OUTPUT, "verify", file));
  };
  const [here, there] = await Promise.all([filesOfPass(), filesOfPass()]);
  expect(here).toEqual(there);
});
