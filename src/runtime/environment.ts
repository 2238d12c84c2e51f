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
  return Object.fromEntries(kept.map(([name, value]) => [isPath(name) ? "PATH" : name, value]));
}

/** The names of the variables that only one has, or that have different values. */
export function differingVariables(one: NodeJS.ProcessEnv, other: NodeJS.ProcessEnv): string[] {
  return Object.keys({ ...one, ...other }).filter((name) => one[name] !== other[name]);
}
