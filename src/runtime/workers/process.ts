import { delimiter } from "node:path";
import { execa } from "execa";
import { writeAtomically } from "../../lib/files.ts";
import { closePipesAfterExit } from "../../lib/pipes.ts";
import { commandLine } from "./command-line.ts";
import type { JvmLaunch } from "./jvm.ts";

export interface JvmProcess {
  pid?: number;
  /** Resolves to a description of the exit code or signal. */
  ended: Promise<string>;
  kill(): void;
  /** For a JVM that is not our child, a closed connection is the only sign of its end. */
  onHangUp?(): void;
}

export interface JvmSetting {
  scratchDir: string;
  env: NodeJS.ProcessEnv;
  /** The port and token with which the worker connects to the engine. */
  values: Record<string, string>;
  print(text: string): void;
}

export function spawnJvm(launch: JvmLaunch, { scratchDir, env, values, print }: JvmSetting): JvmProcess {
  const jvm = execa(launch.javaExecutable, commandLine(launch, scratchDir), {
    cwd: launch.workingDir,
    // Under the POSIX locale a JVM cannot open a class file with a non-Latin name.
    env: { ...env, ...values, ...(process.platform === "linux" && { LC_ALL: "C.UTF-8" }) },
    extendEnv: false,
    stdin: "ignore",
    buffer: false,
    reject: false,
  });
  closePipesAfterExit(jvm);
  for (const stream of [jvm.stdout, jvm.stderr]) stream.setEncoding("utf8").on("data", print);
  return {
    pid: jvm.pid,
    ended: jvm.then(
      ({ exitCode, signal, shortMessage }) =>
        signal ?? (exitCode === undefined ? `${shortMessage}` : `exit code ${exitCode}`),
    ),
    kill() {
      jvm.kill("SIGKILL");
      // A process that a preview started may hold the pipes open.
      jvm.stdout.destroy();
      jvm.stderr.destroy();
    },
  };
}

/**
 * Lets the JVM of the sidecar's Renderer.kt be the worker, so that its debugger sees the preview. It waits for `file`,
 * whose lines are the main class, the classpath, and system properties.
 */
export function borrowJvm(file: string, launch: JvmLaunch, { scratchDir, values }: JvmSetting): JvmProcess {
  const given = launch.options.filter((option) => option.startsWith("-D")).map((option) => option.slice(2));
  const own = Object.entries({ ...values, "java.io.tmpdir": scratchDir }).map(([name, value]) => `${name}=${value}`);
  writeAtomically(file, [launch.mainClass, launch.classpath.join(delimiter), ...given, ...own].join("\n"));
  const release = new AbortController();
  return {
    ended: new Promise((resolve) => release.signal.addEventListener("abort", () => resolve("the debugged JVM left"))),
    kill: () => release.abort(),
    onHangUp: () => release.abort(),
  };
}
