// A script or a client of the background process can send anything. An option that was ignored could widen or narrow
// a run unseen, so each is checked against the command's flags.

import { ExitCode, RunError } from "../lib/errors.ts";
import type { MethodSpec } from "../schema/command-spec.ts";
import { camelCase, problemWith } from "../schema/command-spec.ts";
import { METHODS } from "../schema/generated/commands.ts";

/** Throws a usage error for an unknown command, an unknown option or a value of the wrong kind. */
export function checkedSpec(command: string, options: object): MethodSpec {
  const spec = METHODS.find(({ name }) => name === command);
  if (!spec) throw new RunError(ExitCode.usage, `There is no command "${command}".`);

  const flags = new Map(Object.entries(spec.flags).map(([flag, flagSpec]) => [camelCase(flag), flagSpec]));
  const given = new Map(Object.entries(options).filter(([, value]) => value !== undefined));
  const unknown = [...given.keys()].find((name) => !flags.has(name));
  if (unknown !== undefined) {
    const hint = `Its options are: ${[...flags.keys()].join(", ")}.`;
    throw new RunError(ExitCode.usage, `${command} does not take the option "${unknown}".`, hint);
  }
  for (const [name, flag] of flags) {
    const problem = given.has(name) || flag.required ? problemWith(given.get(name), flag) : undefined;
    if (problem) throw new RunError(ExitCode.usage, `The option "${name}" of ${command} ${problem}.`);
  }
  return spec;
}

/** Whether the command builds and renders with these options, and so waits for its turn where the JVMs are warm. */
export function isQueuedWith({ renders }: MethodSpec, options: object): boolean {
  if (typeof renders === "boolean") return renders;
  const given = new Map(Object.entries(options));
  return given.get(renders.with) === true || given.get("shows") !== undefined;
}
