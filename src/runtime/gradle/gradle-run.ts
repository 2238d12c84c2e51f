import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { execa } from "execa";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { discardFolder } from "../../lib/files.ts";
import { closePipesAfterExit } from "../../lib/pipes.ts";
import { plural } from "../../lib/text.ts";
import { timerMillis } from "../../lib/timers.ts";
import { temporaryFolderForJava } from "../../lib/windows-paths.ts";
import type { RunContext } from "../context.ts";
import { explainBuildFailure } from "./build-failure.ts";
import { findGradle, findJava, withQuickClient } from "./gradle-command.ts";
import { initScriptFor } from "./init-script.ts";
import { lacksChecksums, withChecksumCommand } from "./missing-checksums.ts";
import { withStudioJdk } from "./studio-jdk.ts";

/** Overrides the project's log level. At `debug`, Gradle prefixes each line, and we could not find the errors. */
const PLAIN_LOG = ["--console=plain", "-Dorg.gradle.logging.level=lifecycle"];
/**
 * These flags make Gradle rerun every task with no incremental state. The configuration cache also trusts file times,
 * and it can only be turned off together with isolated projects.
 */
const REBUILD_FLAGS = [
  "--rerun-tasks",
  "--no-build-cache",
  "--no-configuration-cache",
  "-Dorg.gradle.unsafe.isolated-projects=false",
];
const OWN_TASK = /:composeproofExport\w+$/;

/** What every build of one command has in common. */
export interface GradleSetting {
  root: string;
  timeoutSeconds?: number;
  offline?: boolean;
  rebuild?: boolean;
}

export interface GradleRun extends GradleSetting {
  /** Tasks and flags, after our init script. */
  args: string[];
}

export class BuildTimeoutError extends RunError {
  constructor(seconds: number) {
    const message = `The Gradle build did not finish in ${plural(seconds, "second")}.`;
    super(ExitCode.environment, message, "Raise --timeout; a first build also downloads dependencies.");
  }
}

/**
 * Runs the project's own Gradle with our init script, and returns the results of our tasks. Each task writes a JSON
 * file, so that nothing that the build prints can corrupt or fake a result.
 */
export async function runGradle<Answer>(request: GradleRun, context: RunContext): Promise<Answer[]> {
  const folder = mkdtempSync(join(temporaryFolderForJava(), "composeproof-answers-"));
  // If Gradle's home is outside the ANSI code page, a daemon keeps the variables of the run that started it.
  const args = process.platform === "win32" ? [`-Dcomposeproof.answerDir=${folder}`, ...request.args] : request.args;
  try {
    await runBuild({ ...request, args }, { ...(context.env ?? process.env), COMPOSEPROOF_ANSWER_DIR: folder }, context);
    return readdirSync(folder).map((name) => JSON.parse(readFileSync(join(folder, name), "utf8")));
  } finally {
    discardFolder(folder);
  }
}

async function runBuild(request: GradleRun, env: NodeJS.ProcessEnv, context: RunContext): Promise<void> {
  const host = withStudioJdk(request.root, { platform: process.platform, env });
  findJava(host);
  const gradle = findGradle(request.root, host);
  const timeout = request.timeoutSeconds ? AbortSignal.timeout(timerMillis(request.timeoutSeconds)) : undefined;
  const stop = timeout ? AbortSignal.any([context.signal, timeout]) : context.signal;
  context.signal.throwIfAborted();
  context.progress({ label: "Building with Gradle" });

  const ownArgs = [
    ...["--init-script", initScriptFor(request.root), ...PLAIN_LOG],
    ...(request.offline ? ["--offline"] : []),
    ...(request.rebuild ? REBUILD_FLAGS : []),
  ];
  const build = execa(gradle.file, [...gradle.args, ...ownArgs, ...request.args], {
    cwd: request.root,
    env: withQuickClient(host.env),
    extendEnv: false,
    stdin: "ignore",
    buffer: false,
    reject: false,
  });
  closePipesAfterExit(build);
  const endBuild = (): void => {
    // On Windows the process is cmd.exe, and ending it alone would leave Gradle's client running.
    if (process.platform === "win32") void execa("taskkill", ["/pid", `${build.pid}`, "/t", "/f"], { reject: false });
    else build.kill();
    // The rest of the log is not needed, and a child of the start script may hold the pipes open.
    build.stdout.destroy();
    build.stderr.destroy();
  };
  stop.addEventListener("abort", endBuild);

  const readLog = async (from: "stdout" | "stderr"): Promise<string[]> => {
    const log: string[] = [];
    for await (const line of build.iterable({ from })) {
      log.push(line);
      context.log(line);
      const task = /^> Task (:\S+)$/.exec(line)?.[1];
      if (task && !OWN_TASK.test(task)) context.progress({ label: `Building ${task}` });
    }
    return log;
  };
  const [out, errors, result] = await Promise.all([readLog("stdout"), readLog("stderr"), build]);
  stop.removeEventListener("abort", endBuild);

  context.signal.throwIfAborted();
  if (timeout?.aborted && result.failed) throw new BuildTimeoutError(request.timeoutSeconds ?? 0);
  if (result.failed) {
    const log = [...out, ...errors];
    const error = explainBuildFailure(log.length > 0 ? log : [result.shortMessage ?? ""], request.root);
    throw lacksChecksums(log) ? withChecksumCommand(error, request.root, gradle, request.args) : error;
  }
}
