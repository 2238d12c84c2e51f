import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "@jest/globals";
import { execa } from "execa";
import { CLI, type Launch, TestProject } from "./support/project.ts";

const project = new TestProject("coffee");
const CARD = "src/main/kotlin/coffee/DrinkCard.kt";

describe("a run that cannot go ahead says why and what to do, with no stack", () => {
  const cases: [string, string[], Launch, number, RegExp][] = [
    ["no project", ["verify"], { cwd: ".." }, 64, /no Gradle project.*\n.*--project/],
    ["no JDK", ["verify"], { env: { PATH: "", JAVA_HOME: undefined } }, 1, /No JDK.*\n.*JAVA_HOME/],
    ["a wrong JAVA_HOME", ["verify"], { env: { JAVA_HOME: "/nowhere" } }, 1, /holds no JDK.*\n.*JDK 17/],
    ["an unknown module", ["verify", "--module", ":nope"], {}, 64, /no module :nope.*\n.*modules/],
    ["a mistyped flag", ["verify", "--filtr", "x"], {}, 64, /"filtr".*\nDid you mean --filter/],
    ["a filter that matches nothing", ["verify", "--filter", "tea"], {}, 3, /"tea".*\n.*list/],
    ["a slow build", ["verify", "--timeout", "0.05"], {}, 1, /did not finish.*\n.*--timeout/],
  ];
  test.each(cases)("%s", async (_, args, launch, exitCode, message) => {
    const run = await project.cli(args, launch);
    expect(run.stderr).toMatch(message);
    expect([run.exitCode, run.stderr.split("\n").length, run.stdout]).toEqual([exitCode, 2, ""]);
  });

  test("no Compose", async () => {
    project.write("build.gradle.kts", 'plugins { id("java") }');
    const { exitCode, stderr } = await project.cli(["render"]);
    expect(stderr).toMatch(/^Error: This project does not use Compose\.\n.*plugin\.compose\.$/);
    expect(exitCode).toBe(1);
    const verified = await project.json(["verify"]);
    expect([verified.exitCode, verified.unchecked?.length]).toEqual([1, 4]);
  });

  test("a compile error, by file and line", async () => {
    project.edit(CARD, "Cup(drink)", "Mug(drink)");
    const line = project.read(CARD).split("Mug")[0]?.split("\n").length;
    const { exitCode, stderr } = await project.cli(["render"]);
    expect(stderr.split("\n")).toEqual([
      "Error: The project does not compile:",
      `  ${CARD}:${line}:13: Unresolved reference 'Mug'.`,
      "Fix the code and run this again.",
    ]);
    expect(exitCode).toBe(1);
  });

  test("a native library that does not load is one error for the run, and doctor finds it", async () => {
    project.write("composeproof.json", JSON.stringify({ jvmArgs: ["-Dskiko.library.path=/nowhere"] }));
    const run = await project.json(["verify"]);
    expect(run).toMatchObject({ exitCode: 1, previews: [], error: { hint: expect.stringContaining("libgl1") } });
    expect(await project.json(["doctor"])).toMatchObject({ exitCode: 1, error: run.error });
  });
});

test("the project's wrapper is preferred, even without its executable bit", async () => {
  project.write("gradlew", '#!/bin/sh\ntouch "build/wrapper-ran"\nexec gradle "$@"\n');
  expect((await project.json(["list", "--compiled"])).exitCode).toBe(0);
  expect(existsSync(project.path("build/wrapper-ran"))).toBe(true);
});

const onLinux = process.platform === "linux" ? test : test.skip;

onLinux("a terminal gets a bar and OSC 9;4, and colour unless NO_COLOR is set", async () => {
  const onTerminal = async (env: Record<string, string>) => {
    const options = { cwd: project.root, env: { TERM: "xterm", NO_COLOR: "", FORCE_COLOR: "", CLI, ...env } };
    return (await execa("script", ["-qec", 'node "$CLI" verify --filter Card', "/dev/null"], options)).stdout;
  };
  const bold = "\u001b[1m";
  const coloured = await onTerminal({});
  for (const part of ["█ 1/1", "\u001b]9;4;1;100\u0007", "\u001b]9;4;0;0\u0007", bold])
    expect(coloured).toContain(part);
  expect(await onTerminal({ NO_COLOR: "1" })).not.toContain(bold);
});

onLinux.each(["SIGINT", "SIGKILL"] as const)("%s leaves no JVM behind, even one that hangs", async (signal) => {
  const scratch = mkdtempSync(join(tmpdir(), "composeproof-signal-"));
  const pidFile = join(scratch, "worker.pid");
  const hang = `java.io.File(System.getenv("PID_FILE")).writeText("" + ProcessHandle.current().pid()); while (true) {}`;
  project.edit(CARD, "DrinkCard(drinks.first(), Modifier.padding(12.dp))", hang);
  project.write("composeproof.json", JSON.stringify({ previewTimeout: 300 }));

  const run = project.cli(["render", "--filter", "Card"], { env: { PID_FILE: pidFile, TMPDIR: scratch } });
  const workerPid = () => (existsSync(pidFile) ? readFileSync(pidFile, "utf8") : "");
  while (!workerPid() && run.exitCode === null) await sleep(100);
  const isAlive = () => existsSync(`/proc/${workerPid()}/exe`);
  expect(isAlive()).toBe(true);

  run.kill(signal);
  const { exitCode, stderr } = await run;
  if (signal === "SIGINT") expect([exitCode, stderr, readdirSync(scratch)]).toEqual([130, "", ["worker.pid"]]);
  // A killed engine cannot wait for its worker, which ends when it sees the connection close.
  for (let tries = 0; signal === "SIGKILL" && tries < 100 && isAlive(); tries++) await sleep(100);
  expect(isAlive()).toBe(false);
  rmSync(scratch, { recursive: true });
});
