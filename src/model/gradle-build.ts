import { execa } from "execa";
import { asset } from "../shared/assets.ts";
import type { RunContext } from "../shared/context.ts";
import { ExitCode, RunError } from "../shared/errors.ts";
import { compareText, plural } from "../shared/text.ts";
import { timerMillis } from "../shared/timers.ts";
import type { ModuleModel, Platform } from "../wire/model.ts";
import { explainBuildFailure } from "./build-failure.ts";
import { findGradle, findJava } from "./gradle-command.ts";

const TASK = "composeproofExportModel";
const MODEL_PREFIX = "composeproof-model:";

export interface BuildRequest {
  root: string;
  /** Gradle paths; none means every module. */
  modules: string[];
  platform?: Platform;
  variant?: string;
  timeoutSeconds?: number;
}

/** Compiles the modules with the project's own Gradle and returns their models. */
export async function buildModules(request: BuildRequest, context: RunContext): Promise<ModuleModel[]> {
  findJava();
  const gradle = findGradle(request.root);
  const timeout = request.timeoutSeconds ? AbortSignal.timeout(timerMillis(request.timeoutSeconds)) : undefined;
  const stop = timeout ? AbortSignal.any([context.signal, timeout]) : context.signal;
  context.signal.throwIfAborted();
  context.progress({ label: "Building with Gradle" });

  const build = execa(gradle.file, [...gradle.args, ...gradleArguments(request)], {
    cwd: request.root,
    stdin: "ignore",
    buffer: false,
    reject: false,
  });
  const endBuild = (): void => {
    // On Windows the process is cmd.exe, and ending it alone would leave Gradle's client running.
    if (process.platform === "win32") void execa("taskkill", ["/pid", `${build.pid}`, "/t", "/f"], { reject: false });
    else build.kill();
    // A child of the start script may hold the pipes open.
    build.stdout.destroy();
    build.stderr.destroy();
  };
  stop.addEventListener("abort", endBuild);

  const modules: ModuleModel[] = [];
  const readLog = async (from: "stdout" | "stderr"): Promise<string[]> => {
    const log: string[] = [];
    for await (const line of build.iterable({ from })) {
      if (line.startsWith(MODEL_PREFIX)) {
        modules.push(JSON.parse(line.slice(MODEL_PREFIX.length)));
        continue;
      }
      log.push(line);
      context.log(line);
      const task = /^> Task (:\S+)$/.exec(line)?.[1];
      if (task && !task.endsWith(TASK)) context.progress({ label: `Building ${task}` });
    }
    return log;
  };
  const [out, errors, result] = await Promise.all([readLog("stdout"), readLog("stderr"), build]);
  stop.removeEventListener("abort", endBuild);

  context.signal.throwIfAborted();
  if (timeout?.aborted && result.failed) {
    const message = `The Gradle build did not finish in ${plural(request.timeoutSeconds ?? 0, "second")}.`;
    throw new RunError(ExitCode.environment, message, "Raise --timeout; a first build also downloads dependencies.");
  }
  if (result.failed) {
    const log = [...out, ...errors];
    throw explainBuildFailure(log.length > 0 ? log : [result.shortMessage ?? ""], request.root);
  }
  return modules.sort((a, b) => compareText(a.path, b.path));
}

function gradleArguments({ modules, platform, variant }: BuildRequest): string[] {
  const tasks = modules.length > 0 ? modules.map((path) => taskPath(path, TASK)) : [TASK];
  return [
    "--init-script",
    asset("init.gradle"),
    "--console=plain",
    ...(platform ? [`-Pcomposeproof.platform=${platform}`] : []),
    ...(variant ? [`-Pcomposeproof.variant=${variant}`] : []),
    ...tasks,
  ];
}

export function taskPath(module: string, task: string): string {
  return module === ":" ? `:${task}` : `${module}:${task}`;
}
