import { chmodSync, renameSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@jest/globals";
import { shellCommand } from "../../../src/lib/shell.ts";
import { FONTS } from "../../support/fonts.ts";
import type { Run, TestProject } from "../support/project.ts";

export const PREVIEW_COUNTS = { desktop: 15, android: 10 };

/** `.ci/run` sets this where it has installed Wine and qemu. */
export const HAS_OTHER_HOSTS = process.env.COMPOSEPROOF_OTHER_HOSTS === "true";

const JAVA = "other-host/java";

export function addFonts(project: Pick<TestProject, "write">): void {
  for (const [name, read] of Object.entries(FONTS)) project.write(`fonts/${name}`, read());
  project.write("src/commonMain/composeResources/font/own.ttf", FONTS["static.ttf"]());
}

/** For a project whose wrapper replays models. */
export function allowOtherJava(project: TestProject): void {
  const replaying = project.path("replaying-gradlew");
  renameSync(project.path("gradlew"), replaying);
  const command = [
    process.execPath,
    join(import.meta.dirname, "other-java.mjs"),
    project.path(`../${JAVA}`),
    replaying,
  ];
  writeScript(project, "gradlew", `exec ${shellCommand(command)} "$@"`);
}

/** Until the test ends, renderers start with this shell script. Its argument is `@` and the arguments' file. */
export function useJava(project: TestProject, script: string): void {
  writeScript(project, `../${JAVA}`, script);
}

function writeScript(project: TestProject, path: string, script: string): void {
  project.write(path, `#!/bin/sh\n${script}\n`);
  chmodSync(project.path(path), 0o755);
}

export function expectVerified(run: Run, count: number, statuses = ["matched"]): void {
  const problems = run.previews.filter(({ status, warnings }) => !statuses.includes(status) || warnings);
  expect([run.error, problems]).toEqual([undefined, []]);
  expect([run.exitCode, run.previews.length]).toEqual([0, count]);
}
