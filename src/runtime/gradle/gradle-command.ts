import { accessSync, constants, existsSync, statSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { nearestWith, SETTINGS_SCRIPTS } from "./project-root.ts";

export interface Host {
  platform: NodeJS.Platform;
  env: NodeJS.ProcessEnv;
}

export interface Command {
  file: string;
  args: string[];
}

export const JDK_HINT = "Install JDK 17 or newer and set JAVA_HOME to its folder.";

/**
 * Finds the project's wrapper, then that of the enclosing build (an included build has none), then `gradle` on PATH.
 */
export function findGradle(root: string, host: Host = process): Command {
  const windows = host.platform === "win32";
  const wrapper = findWrapper(root, host);
  if (wrapper) {
    // A checkout made on Windows, or from a zip, loses the executable bit.
    return windows || isExecutable(wrapper) ? { file: wrapper, args: [] } : { file: "sh", args: [wrapper] };
  }
  const installed = findOnPath(windows ? ["gradle.bat", "gradle.cmd", "gradle.exe"] : ["gradle"], host);
  if (installed) return { file: installed, args: [] };
  const message = "This project has no Gradle wrapper, and there is no gradle on PATH.";
  throw new RunError(ExitCode.environment, message, "Install Gradle, or restore the project's gradlew.");
}

/**
 * Gradle's client only waits for the daemon, yet spends half of its work in the optimising compiler. A client that was
 * given a heap of its own may run the build itself, and is left as it is.
 */
export function withQuickClient(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  if ([env.JAVA_OPTS, env.GRADLE_OPTS].some((options) => options?.includes("-Xmx"))) return env;
  return { ...env, GRADLE_OPTS: `-XX:TieredStopAtLevel=1 ${env.GRADLE_OPTS ?? ""}`.trimEnd() };
}

export function findWrapper(root: string, { platform }: Host = process): string | undefined {
  const builds = [root, nearestWith(dirname(root), SETTINGS_SCRIPTS) ?? root];
  return builds.map((folder) => join(folder, platform === "win32" ? "gradlew.bat" : "gradlew")).find(existsSync);
}

/** The `java` that Gradle's start script will run. */
export function findJava(host: Host = process): string {
  const home = host.env.JAVA_HOME;
  if (home) {
    const java = javaIn(home, host);
    if (java) return java;
    throw new RunError(ExitCode.environment, `JAVA_HOME is ${home}, which holds no JDK.`, JDK_HINT);
  }
  const java = findJavaOnPath(host);
  if (java) return java;
  throw new RunError(ExitCode.environment, "No JDK was found: JAVA_HOME is unset and java is not on PATH.", JDK_HINT);
}

/** The launcher of the JDK in this folder, if there is one. */
export function javaIn(home: string, host: Host): string | undefined {
  return [join(home, "bin", javaName(host))].find(isExecutable);
}

export function findJavaOnPath(host: Host): string | undefined {
  return findOnPath([javaName(host)], host);
}

function javaName({ platform }: Host): string {
  return platform === "win32" ? "java.exe" : "java";
}

export function findOnPath(names: string[], host: Host = process): string | undefined {
  const folders = (host.env.PATH ?? "").split(delimiter).filter(Boolean);
  return folders.flatMap((folder) => names.map((name) => join(folder, name))).find(isExecutable);
}

function isExecutable(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return statSync(path).isFile();
  } catch {
    return false;
  }
}
