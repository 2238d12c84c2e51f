// Runs every command that the README, the docs and the skill quote, in the demo app with its sidecar on.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { delimiter, join, resolve } from "node:path";
import { afterAll, describe, expect, test } from "@jest/globals";
import { parseArguments } from "../../src/frontends/cli/parse.ts";
import { ExitCode } from "../../src/lib/errors.ts";
import { FakeDevice } from "../support/fake-device.ts";
import { gitIn } from "../support/git.ts";
import { quotedCommands, spellOut } from "../support/quoted-commands.ts";
import { REPOSITORY, ReplayedProject } from "./support/project.ts";

const SKILL = "skills/composeproof/SKILL.md";
const PAGES = readdirSync(join(REPOSITORY, "docs"), { recursive: true, encoding: "utf8" }).filter((name) =>
  name.endsWith(".md"),
);
/** The docs' examples name things that the demo app lacks. This is what the refusal of each flag's value must say. */
const LACKS_VALUE: Record<string, (value: string) => string> = {
  "--id": (id) => `No preview matches --id ${id}.`,
  "--filter": (text) => `No preview's id contains "${text}".`,
  "--composable": (name) => `No composable named ${name} was found.`,
  "--module": (path) => `This project has no module ${path.replace(/^:?/, ":")}.`,
  "--platform": (platform) => `There are no ${platform} previews`,
  "--focus": (file) => `This project has no file ${file}.`,
  "--from": (folder) => `There is no report in ${resolve(project.root, folder)}.`,
  "--base": (commit) => `This repository has no commit ${commit}.`,
};
const READ_THE_LAST_RUN = ["approve", "report", "review"];
/** What each prints once it is at work. */
const LASTING: Record<string, RegExp> = {
  review: /http:\/\/127\.0\.0\.1/,
  watch: /Waiting for a save|"round"/,
};
const ERROR = /Error:|"error":/;
/** These cost the others their warm process, so they come last. */
const DISRUPTIVE = ["init", "annotations", "sidecar"];

const commandsIn = (page: string): string[][] =>
  quotedCommands(readFileSync(join(REPOSITORY, page), "utf8")).flatMap(spellOut);
const inSkill = new Set(commandsIn(SKILL).map((words) => words.join(" ")));
const quoted = [SKILL, "README.md", ...PAGES.map((name) => `docs/${name}`)].flatMap(commandsIn);
const commands = [...new Map(quoted.map((words) => [words.join(" "), words]))].sort(
  ([, [a = ""]], [, [b = ""]]) => DISRUPTIVE.indexOf(a) - DISRUPTIVE.indexOf(b),
);

const project = new ReplayedProject("coffee", async ({ root }) => {
  gitIn(root, "init", "--initial-branch=main");
  gitIn(root, "add", ".");
  gitIn(root, "commit", "--message=Start");
  gitIn(root, "update-ref", "refs/remotes/origin/main", "HEAD");
  await project.cli(["sidecar", "init"]);
});

/** No command may reach the real Maven repository, a real pull request or a real phone. */
function environmentOf(command: string): Record<string, string> {
  if (command === "plugin") return { HOME: project.path("../home"), USERPROFILE: project.path("../home") };
  if (command === "ci") return { GITHUB_API_URL: "", GITLAB_CI: "" };
  if (command !== "device") return {};
  const { folder } = new FakeDevice(project.path("../adb"), { devices: {} });
  return { PATH: `${folder}${delimiter}${process.env.PATH}` };
}

/** Runs a quoted `merge` in a folder of its own, with a shard's report in each folder that it names. */
async function mergeShards(words: string[]) {
  const cwd = project.path("build/downloads");
  mkdirSync(cwd, { recursive: true });
  const from = words.filter((word, index) => index > 0 && !word.startsWith("-") && words[index - 1] !== "--output");
  for (const [index, folder] of from.entries()) {
    await project.cli(["verify", "--shard", `${index + 1}/${from.length}`]);
    cpSync(project.path("build/composeproof/report"), join(cwd, folder, "report"), { recursive: true });
  }
  const { exitCode, stdout, stderr } = await project.cli(words, { cwd });
  rmSync(cwd, { recursive: true });
  return { succeeded: exitCode === ExitCode.ok, printed: stdout + stderr };
}

/** Runs it to its end, or until a lasting one is at work. */
async function run(command: string, words: string[]) {
  const running = project.cli(words, { env: environmentOf(command) });
  running.stdin.end();
  const atWork = LASTING[command];
  let printed = "";
  for (const stream of [running.stdout, running.stderr]) {
    stream.on("data", (chunk) => {
      printed += chunk;
      if (atWork && (atWork.test(printed) || ERROR.test(printed))) running.kill("SIGINT");
    });
  }
  const { exitCode } = await running;
  const succeeded = atWork ? atWork.test(printed) && !ERROR.test(printed) : exitCode === ExitCode.ok;
  // JSON escapes the quotes in a message.
  return { succeeded, printed: printed.replaceAll('\\"', '"') };
}

/** The only errors that a command may end with. What the skill names must all exist. */
function allowedRefusals(command: string, words: string[]): string[] {
  if (command === "device") return ["No Android device is connected.", "is not connected."];
  if (command === "ci") return ["The variable GITHUB_API_URL is empty."];
  if (inSkill.has(words.join(" "))) return [];
  const split = words.flatMap((word) => /^(--[\w-]+)=(.*)/.exec(word)?.slice(1) ?? word);
  return split.flatMap((word, index) => LACKS_VALUE[word]?.(split[index + 1] ?? "") ?? []);
}

describe("a quoted command", () => {
  afterAll(() => project.cli(["sidecar", "stop"]));

  test("is found in the skill and in the docs", () => {
    expect([...inSkill]).toContain("verify --base origin/main");
    expect(commands.length).toBeGreaterThan(inSkill.size);
  });

  test.each(commands)("works, or lacks only what it names: composeproof %s", async (_, words) => {
    const invocation = parseArguments(words);
    const [command = ""] = invocation.kind === "command" ? invocation.name.split(" ") : [];
    if (READ_THE_LAST_RUN.includes(command)) await project.cli(["verify"]);
    if (words.includes("--shard-plan")) {
      const plan = words[words.indexOf("--shard-plan") + 1] ?? "";
      project.write(plan, (await project.cli(["pending", "--json"])).stdout);
    }

    const { succeeded, printed } = command === "merge" ? await mergeShards(words) : await run(command, words);
    const lacksWhatItNames = allowedRefusals(command, words).some((refusal) => printed.includes(refusal));
    expect(succeeded || lacksWhatItNames ? "" : `It failed: ${printed}`).toBe("");
  });
});
