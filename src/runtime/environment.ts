import { resolve } from "node:path";
import type { RunContext } from "./context.ts";

/** A shell changes these from one command to the next. */
const SHELL_NOISE = ["PWD", "OLDPWD", "SHLVL", "_"];

/**
 * The caller's environment, for Gradle and for previews. They can read any variable, so a cached build or worker is
 * reused only with the same environment. The shell's own variables are removed, so that they do not prevent reuse.
 */
export function environmentOf({ env = process.env }: Pick<RunContext, "env">): NodeJS.ProcessEnv {
  const kept = Object.entries(env).filter(([name]) => !SHELL_NOISE.includes(name));
  // Windows spells it `Path`, and only `process.env` itself ignores the case of a name.
  const isPath = (name: string): boolean => process.platform === "win32" && name.toUpperCase() === "PATH";
  const variables = Object.fromEntries(kept.map(([name, value]) => [isPath(name) ? "PATH" : name, value]));
  // A background process has another working folder, so the caller makes this path absolute before it is sent there.
  const { COMPOSEPROOF_CACHE_DIR: cacheDir } = variables;
  return cacheDir ? { ...variables, COMPOSEPROOF_CACHE_DIR: resolve(cacheDir) } : variables;
}

/** The names of the variables that only one has, or that have different values. */
export function differingVariables(one: NodeJS.ProcessEnv, other: NodeJS.ProcessEnv): string[] {
  return Object.keys({ ...one, ...other }).filter((name) => one[name] !== other[name]);
}
