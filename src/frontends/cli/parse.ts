import yargs, { type Argv, type Options } from "yargs";
import packageJson from "../../../package.json" with { type: "json" };
import { RunError } from "../../lib/errors.ts";
import type { Commands } from "../../schema/options/commands.ts";
import {
  COMPLETION,
  type CommandSpec,
  type FlagSpec,
  GROUP_DESCRIPTIONS,
  optionName,
  POSITIONAL_FLAGS,
} from "./command-spec.ts";
import { COMMANDS } from "./generated/commands.ts";
import { unknownCommand, unknownShell, usageError } from "./usage-errors.ts";
import { refuseMisreadWords, withCommandFirst } from "./words.ts";

export type Invocation =
  | { kind: "command"; name: keyof Commands; options: Commands[keyof Commands] }
  | { kind: "completion"; shell: string }
  /** The help or the version. */
  | { kind: "text"; text: string };

/** Throws a usage error for anything that it cannot take. */
export function parseArguments(written: string[]): Invocation {
  refuseMisreadWords(written);
  const args = withCommandFirst(written);
  let invocation: Invocation | undefined;
  let chosen: CommandSpec | undefined;
  const parser = yargs()
    .scriptName("composeproof")
    .usage("$0 <command>\n\nRenders every Compose @Preview to PNG and fails when a pixel changes.")
    .version(packageJson.version)
    .alias("h", "help")
    .detectLocale(false)
    .parserConfiguration({ "dot-notation": false, "camel-case-expansion": false, "greedy-arrays": false })
    .strict()
    .wrap(Math.min(process.stdout.columns || 100, 120))
    .fail((message, error) => {
      if (error instanceof RunError) throw error;
      if (args[0] === COMPLETION.name) throw unknownShell();
      const isKnown = chosen ?? COMMANDS.find(({ name }) => name.startsWith(`${args[0]} `));
      throw isKnown ? usageError(message ?? error.message, chosen) : unknownCommand(args[0]);
    });

  const register = (parent: Argv, name: string, spec: CommandSpec): Argv =>
    parent.command(
      [usageOf(name, spec), ...(spec.alias ? [spec.alias] : [])],
      spec.description,
      (command) => {
        chosen = spec;
        return command.options(Object.fromEntries(Object.entries(spec.flags).map(toYargsOption)));
      },
      (values) => {
        invocation = { kind: "command", name: spec.name, options: toOptions(spec, values) };
      },
    );
  for (const name of new Set(COMMANDS.map((spec) => spec.name.replace(/ .*/, "")))) {
    const whole = COMMANDS.find((spec) => spec.name === name);
    if (whole) {
      register(parser, name, whole);
      continue;
    }
    const parts = COMMANDS.filter((spec) => spec.name.startsWith(`${name} `));
    parser.command(name, GROUP_DESCRIPTIONS[name] ?? "", (group) => {
      for (const spec of parts) register(group, spec.name.slice(name.length + 1), spec);
      return group.demandCommand(1);
    });
  }
  parser.command(
    `${COMPLETION.name} <shell>`,
    COMPLETION.description,
    (command) => command.positional("shell", { choices: COMPLETION.shells, demandOption: true }),
    ({ shell }) => {
      invocation = { kind: "completion", shell };
    },
  );

  parser.parseSync(args.length > 0 ? args : ["--help"], {}, (_error, _values, text) => {
    if (text) invocation = { kind: "text", text };
  });
  if (!invocation) throw unknownCommand(args[0]);
  return invocation;
}

function usageOf(name: string, spec: CommandSpec): string {
  const positional = POSITIONAL_FLAGS[spec.name];
  return positional ? `${name} [${positional}..]` : name;
}

function toYargsOption([flag, spec]: [string, FlagSpec]): [string, Options] {
  const { type, description, choices, hidden } = spec;
  const common = { description, choices, hidden, requiresArg: type !== "boolean" };
  if (type !== "list") return [flag, { ...common, type }];
  return [flag, { ...common, type: takesNumbers(spec) ? "number" : "string", array: true }];
}

/** A list holds text, unless it says whether its values are whole. */
function takesNumbers({ type, integer }: FlagSpec): boolean {
  return type === "number" || integer !== undefined;
}

function toOptions(command: CommandSpec, values: Record<string, unknown>): Commands[keyof Commands] {
  const given = Object.entries(command.flags).filter(([flag]) => values[flag] !== undefined);
  const entries = given.map(([flag, spec]) => {
    const problem = problemWith(values[flag], spec);
    if (problem) throw usageError(`--${flag} ${problem}`, command);
    return [optionName(flag), values[flag]];
  });
  return Object.fromEntries(entries);
}

function problemWith(value: unknown, spec: FlagSpec): string | undefined {
  const { type, integer } = spec;
  if (type === "boolean") return undefined;
  if (type !== "list" && Array.isArray(value)) return "can be given only once";
  const values = [value].flat();
  if (!takesNumbers(spec)) return values.every((it) => typeof it === "string" && it) ? undefined : "needs a value";
  if (spec.takesZero && value === 0) return undefined;
  const isNumber = integer ? Number.isInteger : Number.isFinite;
  return values.every((it) => isNumber(it) && Number(it) > 0)
    ? undefined
    : `needs a ${integer ? "whole " : ""}number above 0`;
}
