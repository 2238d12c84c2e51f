import { setTimeout as sleep } from "node:timers/promises";
import { isRunning } from "../../../src/lib/processes.ts";
import type { Registration } from "../../../src/runtime/daemon/registration.ts";
import type { ProcessStatus } from "../../../src/schema/results/sidecar.ts";
import { commonDaemon } from "../../../toolchain/gradle/jvm-options.ts";
import type { TestProject } from "./project.ts";

/** Renderer.kt starts a build inside this one. With this one on another daemon, the test's own is free for it. */
export const RUN_RENDERER = [commonDaemon(), "-p", ".composeproof", "run"];

export async function processOf(project: TestProject): Promise<ProcessStatus> {
  const running = (await project.json(["sidecar", "status"])).sidecar?.process;
  if (!running) throw new Error("The sidecar's process is not running.");
  return running;
}

export function registrationOf(project: TestProject): Registration {
  return JSON.parse(project.read(".composeproof/process.json"));
}

export function pidsOf({ pid, workerPids, compilerPid }: ProcessStatus): number[] {
  return [pid, ...workerPids, ...(compilerPid ? [compilerPid] : [])];
}

/** Renders, and says why Gradle ran, if it did. */
export async function renderLive(project: TestProject, args: string[]) {
  const { stdout, stderr, exitCode } = await project.cli(["render", ...args, "--json", "--verbose"]);
  const reason = /Gradle builds this, since (.*)\./.exec(stderr)?.[1];
  return { ...JSON.parse(stdout), exitCode, reason, ranGradle: /BUILD (SUCCESSFUL|FAILED)/.test(stderr) };
}

export async function until(isSo: () => boolean): Promise<void> {
  while (!isSo()) await sleep(50);
}

export function untilEnded(pids: number[]): Promise<void> {
  return until(() => !pids.some(isRunning));
}

/** `rounds` waits until `watch` has printed that many. */
export function startWatch(project: TestProject, ...flags: string[]) {
  const watching = project.cli(["watch", "--json", "--verbose", ...flags]);
  const seen = { out: "", log: "" };
  watching.stdout.on("data", (text) => (seen.out += text));
  watching.stderr.on("data", (text) => (seen.log += text));
  const rounds = async (count: number) => {
    await until(() => seen.out.split("\n").length > count);
    const lines = seen.out.trimEnd().split("\n");
    return lines.map((line) => JSON.parse(line));
  };
  return { watching, seen, rounds };
}
