// Runs every command that the README, the docs and the skill quote, in the demo app with its sidecar on.
import { readdirSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { afterAll, describe, expect, test } from "@jest/globals";
import { execa } from "execa";
import { parseArguments } from "../../src/frontends/cli/parse.ts";
import { ExitCode } from "../../src/lib/errors.ts";
import { FakeDevice } from "../support/fake-device.ts";
import { quotedCommands, spellOut } from "../support/quoted-commands.ts";
import { REPOSITORY, TestProject } from "./support/project.ts";

const SKILL = "skills/composeproof/SKILL.md";
const PAGES = readdirSync(join(REPOSITORY, "docs"), { recursive: true, encoding: "utf8" }).filter((name) =>
  name.endsWith(".md"),
);
/** The docs' examples give these flags previews, modules and files that the demo app lacks. The skill's must exist. */
const NAMING_FLAGS = [
  "--id",
  "--filter",
  "--module",
  "--variant",
  "--platform",
  "--composable",
  "--arg",
  "--focus",
  "--from",
  "--base",
];
const NEED_MORE_THAN_A_PROJECT = ["device", "merge"];
const READ_THE_LAST_RUN = ["approve", "report", "review"];
/** What each prints once it is at work. */
const LASTING: Record<string, RegExp> = {
  review: /http:\/\/127\.0\.0\.1/,
  watch: /up to date\. Waiting for a save|"round"/,
};
/** These cost the others their warm process, so they come last. */
const DISRUPTIVE = ["init", "annotations", "sidecar"];

const commandsIn = (page: string): string[][] =>
  quotedCommands(readFileSync(join(REPOSITORY, page), "utf8")).flatMap(spellOut);
const inSkill = new Set(commandsIn(SKILL).map((words) => words.join(" ")));
const quoted = [SKILL, "README.md", ...PAGES.map((name) => `docs/${name}`)].flatMap(commandsIn);
const commands = [...new Map(quoted.map((words) => [words.join(" "), words]))].sort(
  ([, [a = ""]], [, [b = ""]]) => DISRUPTIVE.indexOf(a) - DISRUPTIVE.indexOf(b),
);

const project = new TestProject("coffee", async ({ root }) => {
  const git = (...args: string[]) =>
    execa("git", ["-c", "user.name=T", "-c", "user.email=t@example.com", ...args], { cwd: root });
  await git("init", "--initial-branch=main");
  await git("add", ".");
  await git("commit", "--no-gpg-sign", "--message=Start");
  await git("update-ref", "refs/remotes/origin/main", "HEAD");
  await project.cli(["sidecar", "init"]);
});

/** No command may reach the real Maven repository or a real phone. */
function environmentOf(command: string): Record<string, string> {
  if (command === "plugin") return { HOME: project.path("../home"), USERPROFILE: project.path("../home") };
  if (command !== "device") return {};
  const { folder } = new FakeDevice(project.path("../adb"), { devices: {} });
  return { PATH: `${folder}${delimiter}${process.env.PATH}` };
}

describe("a quoted command", () => {
  afterAll(() => project.cli(["sidecar", "stop"]));

  test("is found in the skill and in the docs", () => {
    expect([...inSkill]).toContain("verify --base origin/main");
    expect(commands.length).toBeGreaterThan(inSkill.size);
  });

  test.each(commands)("composeproof %s", async (written, words) => {
    const invocation = parseArguments(words);
    const [command = ""] = invocation.kind === "command" ? invocation.name.split(" ") : [];
    if (READ_THE_LAST_RUN.includes(command)) await project.cli(["verify"]);

    const running = project.cli(words, { env: environmentOf(command) });
    running.stdin.end();
    let printed = "";
    for (const stream of [running.stdout, running.stderr]) {
      stream.on("data", (chunk) => {
        printed += chunk;
        if (LASTING[command]?.test(printed) || (LASTING[command] && printed.includes("Error:"))) running.kill("SIGINT");
      });
    }
    const { exitCode } = await running;
    if (LASTING[command]?.test(printed)) return;

    const namesItsOwn = !inSkill.has(written) && words.some((word) => NAMING_FLAGS.includes(word));
    const mayRefuse = namesItsOwn || NEED_MORE_THAN_A_PROJECT.includes(command);
    if (mayRefuse && exitCode !== ExitCode.ok)
      expect(printed).toMatch(/^Error: (?!ComposeProof failed unexpectedly)|^\{/m);
    else expect({ exitCode, printed }).toEqual({ exitCode: ExitCode.ok, printed });
  });
});
