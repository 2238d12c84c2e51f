// How the scripts run Gradle and other commands.
import { delimiter, join } from "node:path";
import { execa } from "execa";
import { RunError } from "../src/lib/errors.ts";
import { type Distribution, OWN_GRADLE } from "./gradle/distribution.ts";
import { ensureGradle } from "./gradle/ensure.ts";
import { MissingToolError } from "./missing-tool.ts";
import { ROOT } from "./paths.ts";

/** Runs our own build on the wrapper's version. The `gradle` on PATH may be one that it cannot run on. */
export async function gradle(...args: string[]): Promise<void> {
  const home = await ensureGradle(OWN_GRADLE).catch(stop);
  await run(join(home, "bin", process.platform === "win32" ? "gradle.bat" : "gradle"), ["--quiet", ...args]);
}

/** For the projects that this process starts, which have no wrapper of their own. */
export async function putGradleOnPath(distribution: Distribution): Promise<void> {
  putOnPath(join(await ensureGradle(distribution), "bin"));
}

export function putOnPath(folder: string): void {
  process.env.PATH = [folder, process.env.PATH].join(delimiter);
}

/** Ends this process if the command fails. The command has said why, and a stack would only bury that. */
export async function run(file: string, args: string[], cwd = ROOT): Promise<void> {
  const { failed, exitCode } = await execa(file, args, { cwd, stdio: ["ignore", "inherit", "inherit"], reject: false });
  if (failed) process.exit(exitCode ?? 1);
}

/** What a missing tool's error tells the user. Any other error is a bug, and is thrown on. */
export function explain(error: unknown): string {
  if (error instanceof MissingToolError) return error.message;
  if (error instanceof RunError) return `${error.message}\n${error.hint}`;
  throw error;
}

export function stop(error: unknown): never {
  console.error(explain(error));
  process.exit(1);
}
