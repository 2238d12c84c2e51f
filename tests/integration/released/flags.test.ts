// Outside a project a command stops as soon as it has read its flags, so every flag can be tried with no build.
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, test } from "@jest/globals";
import { runCli } from "../support/cli-under-test.ts";
import { readFrozenJson } from "./support/frozen.ts";

/** Every flag, and every value that one offers, of each command that needs a project. */
const LINES = readFrozenJson<string[]>("command-lines.json");

const folder = realpathSync(mkdtempSync(join(tmpdir(), "composeproof-test-")));
afterAll(() => rmSync(folder, { recursive: true }));

async function answerTo(line: string) {
  const { stdout, exitCode } = await runCli(folder, line.split(" "));
  return { exitCode, message: JSON.parse(stdout).error?.message };
}

const noProject = await answerTo("list --json");

test.concurrent.each(LINES)("%s", async (line) => {
  expect(await answerTo(line)).toEqual({ exitCode: 64, message: noProject.message });
});

test("a flag that never was gets another answer", async () => {
  expect(await answerTo("list --json --no-such-flag")).not.toEqual(noProject);
});

test.each(["--help", "-h", "--version", "completion bash", "completion zsh", "completion fish"])("%s", async (line) => {
  expect(await runCli(folder, line.split(" "))).toMatchObject({ exitCode: 0, stdout: expect.stringMatching(/\S/) });
});
