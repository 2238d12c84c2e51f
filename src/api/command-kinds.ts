import type { Commands } from "../schema/options/commands.ts";

/** The others last until they are stopped, or manage the process that runs these. */
export type CommandName = Exclude<keyof Commands, "serve" | "watch" | `sidecar ${string}`>;

/** Whether a command builds or renders, and so gains from a warm process and must wait for its turn there. */
export function needsJvm(name: CommandName, options: Commands[CommandName]): boolean {
  if (name === "list") return "compiled" in options && options.compiled === true;
  if (name === "report") return "fresh" in options && options.fresh === true;
  return ["render", "record", "verify", "inspect", "a11y"].includes(name);
}

/** Such a command gives no verdict and writes no golden, so the resident compiler may serve it. */
export function onlyLooks(name: CommandName): boolean {
  return name === "render" || name === "inspect";
}
