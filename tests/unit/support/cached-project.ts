import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { CommandName } from "../../../src/api/index.ts";
import { runCommand } from "../../support/run-command.ts";
import { compiled, fakeProject, QUIET, type Script } from "./fake-project.ts";

/** The cache does not trust what it read of a file that was written as the run began. */
const SETTLE_MILLIS = 30;

/** A fake project with the previews A, B and C, each of which reads the class of its own name. */
export function cachedProject(script: Partial<Script> = {}, files: Record<string, string> = {}) {
  const classes = { "classes/A.class": "a", "classes/B.class": "b", "classes/C.class": "c" };
  const project = fakeProject(
    { functions: ["A", "B", "C"].map((it) => compiled(it)), ...script },
    { ...classes, ...files },
  );
  const path = (relative: string) => join(project.root, relative);

  async function run(command: CommandName, flags = {}, env: Record<string, string> = {}) {
    writeFileSync(path("requests.txt"), "{}\n");
    await sleep(SETTLE_MILLIS);
    const call = { ...QUIET, env: { ...process.env, ...env } };
    const { result, exitCode } = await runCommand(command, { ...project.options, ...flags }, call);
    const rendered = project.requests().flatMap(({ render }) => render?.call.methodName ?? []);
    return { ...result, exitCode, rendered, reasons: result.previews.flatMap((it) => it.renderedBecause ?? []) };
  }
  const write = (relative: string, text: string) => writeFileSync(path(relative), text);
  const changeScript = (changes: Partial<Script>) =>
    write("script.json", JSON.stringify({ ...JSON.parse(readFileSync(path("script.json"), "utf8")), ...changes }));
  return { ...project, path, run, write, changeScript, launches: () => readFileSync(path("launches.txt")).length };
}
