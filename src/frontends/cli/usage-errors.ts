import { ExitCode, RunError } from "../../lib/errors.ts";
import { likelyMeant } from "../../lib/typos.ts";
import type { CommandSpec } from "../../schema/command-spec.ts";
import { COMMANDS } from "../../schema/generated/commands.ts";
import { COMPLETION } from "./command-spec.ts";

/** @param message Ours, or one from yargs. */
export function usageError(message: string, command: CommandSpec | undefined): RunError {
  const help = `See composeproof ${command ? `${command.name} ` : ""}--help.`;
  const unknown = /^Unknown arguments?: ([^,]+)/.exec(message)?.[1];
  if (unknown === undefined) return new RunError(ExitCode.usage, `${message.replace(/\s+/g, " ")}.`, help);

  const flags = Object.entries(command?.flags ?? {}).filter(([, { hidden }]) => !hidden);
  const flagNames = flags.map(([flag]) => flag);
  const meant = command && likelyMeant(unknown, flagNames);
  return new RunError(ExitCode.usage, `Unknown argument "${unknown}".`, meant ? `Did you mean --${meant}?` : help);
}

export function unknownCommand(word: string | undefined): RunError {
  const help = "See composeproof --help.";
  if (word === undefined || word.startsWith("-")) return new RunError(ExitCode.usage, "A command is needed.", help);
  const names = [...COMMANDS, COMPLETION].map(({ name }) => name);
  const meant = likelyMeant(word, names);
  return new RunError(ExitCode.usage, `Unknown command "${word}".`, meant ? `Did you mean ${meant}?` : help);
}

export function unknownShell(): RunError {
  const message = `${COMPLETION.name} takes the name of one shell: ${COMPLETION.shells.join(", ")}.`;
  return new RunError(ExitCode.usage, message, `For example: composeproof ${COMPLETION.name} bash`);
}
