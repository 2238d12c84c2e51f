import yargs, { type Argv, type Options } from "yargs";
import packageJson from "../../../package.json" with { type: "json" };
import { RunError } from "../../lib/errors.ts";
import type { CommandSpec, FlagSpec } from "../../schema/command-spec.ts";
import { camelCase, problemWith, takesNumbers } from "../../schema/command-spec.ts";
import { COMMANDS } from "../../schema/generated/commands.ts";
import type { CallerFlags } from "../../schema/options/caller-flags.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import { COMPLETION, GROUP_DESCRIPTIONS, POSITIONAL_FLAGS } from "./command-spec.ts";
import { unknownCommand, unknownShell, usageError } from "./usage-errors.ts";
import { refuseMisreadWords, withCommandFirst } from "./words.ts";

export type Invocation =
  | { kind: "command"; name: string; options: SharedOptions & CallerFlags }
  | { kind: "completion"; shell: string }
  /** The help or the version. */
  | { kind: "text"; text: string };

/** Throws a usage error for anything that it cannot take. */
export function parseArguments(written: string[]): Invocation {
  refuseMisreadWords(written);
  const args = withCommandFirst(written);
  // yargs lays out a command's help even when nobody asks for it, and its flags' descriptions take most of that time.
  const invocation = parseWith(args, (flag) => ({ ...toYargsOption(flag), description: undefined }));
  return invocation.kind === "text" ? parseWith(args, toYargsOption) : invocation;
}

function parseWith(args: string[], optionOf: (flag: FlagSpec) => Options): Invocation {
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
        const options = Object.entries(spec.flags).map(([name, flag]) => [name, optionOf(flag)]);
        return command.options(Object.fromEntries(options));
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

function toYargsOption(spec: FlagSpec): Options {
  const { type, description, choices, hidden } = spec;
  const common = { description, choices, hidden, requiresArg: type !== "boolean" };
  if (type !== "list") return { ...common, type };
  return { ...common, type: takesNumbers(spec) ? "number" : "string", array: true };
}

function toOptions(command: CommandSpec, values: Record<string, unknown>): SharedOptions {
  const given = Object.entries(command.flags).filter(([flag]) => values[flag] !== undefined);
  const entries = given.map(([flag, spec]) => {
    const problem = problemWith(values[flag], spec);
    if (problem) throw usageError(`--${flag} ${problem}`, command);
    return [camelCase(flag), values[flag]];
  });
  return Object.fromEntries(entries);
}
