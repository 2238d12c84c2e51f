// How long-lived processes treat one another. Gradle is a script that fails at once, so no JVM starts.
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { afterEach, expect, test } from "@jest/globals";
import { execa } from "execa";
import { BUILD_ID_FILE } from "../../src/lib/assets.ts";
import { runAt } from "../../src/runtime/daemon/client.ts";
import { QUIET } from "../unit/support/fake-project.ts";
import { CLI, TestProject } from "./support/project.ts";
import { processOf, registrationOf, until } from "./support/sidecar.ts";

const NOTE = "src/main/resources/note.txt";
const OUTPUT = "rounds.txt";

afterEach(() => project.cli(["sidecar", "remove"]));
const project = new TestProject("coffee", (it) => {
  writeFileSync(it.path("gradlew"), "#!/bin/sh\nexit 1\n", { mode: 0o755 });
});

/** Runs `watch > rounds.txt` in the project while `use` does. */
async function whileWatching(cli: string, use: (rounds: () => number) => Promise<void>) {
  const file = project.remember(OUTPUT);
  const shell = ["-c", `exec "$@" > ${OUTPUT}`, "sh", process.execPath, cli, "watch", "--json"];
  writeFileSync(file, "");
  const watching = execa("sh", shell, { cwd: project.root, reject: false });
  const rounds = () => readFileSync(file, "utf8").split("\n").length - 1;
  try {
    await until(() => rounds() > 0);
    await use(rounds);
  } finally {
    watching.kill("SIGINT");
    await watching;
  }
}

test("watch does not take its own redirected output for a save", () =>
  whileWatching(CLI, async (rounds) => {
    // Long enough for several rounds that nothing asked for.
    await sleep(1500);
    expect(rounds()).toBe(1);
    project.write(NOTE, "saved");
    await until(() => rounds() > 1);
  }));

test("a process that outlives an upgrade leaves the new build's sidecar alone", async () => {
  const installed = project.path("../installed");
  const cli = join(installed, "cli.mjs");
  cpSync(dirname(CLI), installed, { recursive: true });
  await project.cli(["sidecar", "init"]);

  await whileWatching(cli, async (rounds) => {
    writeFileSync(join(installed, BUILD_ID_FILE), "newer");
    await execa(process.execPath, [cli, "render"], { cwd: project.root, reject: false });
    const upgraded = registrationOf(project);
    expect([upgraded.buildId, rounds()]).toEqual(["newer", 1]);

    project.write(NOTE, "saved");
    await until(() => rounds() > 1);
    expect(registrationOf(project)).toEqual(upgraded);
  });
});

test("a sidecar that a host started still answers when the host has ended", async () => {
  await project.cli(["sidecar", "init"]);
  const host = execa(process.execPath, [join(dirname(CLI), "daemon.mjs")]);
  const { value: address } = await host.iterable().next();
  await runAt(
    JSON.parse(address),
    { command: "render", options: { project: project.root }, caller: { kind: "user" } },
    QUIET,
  );
  const { pid } = registrationOf(project);

  host.stdin.end();
  await host;
  expect((await processOf(project)).pid).toBe(pid);
});
