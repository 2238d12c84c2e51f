// Fixes or rejects, before yargs runs, the command lines that yargs would misread.

import { ExitCode, RunError } from "../../lib/errors.ts";
import type { FlagSpec } from "../../schema/command-spec.ts";
import { COMMANDS } from "../../schema/generated/commands.ts";
import { COMPLETION } from "./command-spec.ts";

const FLAGS = new Map<string, FlagSpec>(COMMANDS.flatMap(({ flags }) => Object.entries(flags)));
const COMMAND_WORDS = new Set([COMPLETION.name, ...COMMANDS.flatMap(({ name, alias }) => [name.split(" ")[0], alias])]);

/** Until it knows the command, yargs takes the word after any flag for that flag's value. */
export function withCommandFirst(args: string[]): string[] {
  const index = args.findIndex((word, at) => !word.startsWith("-") && !isValueOf(args[at - 1] ?? "", word));
  return index < 0 ? args : [...args.slice(index), ...args.slice(0, index)];
}

/** yargs drops what follows `--`, and reads a switch with any value but `true` as off. */
export function refuseMisreadWords(args: string[]): void {
  if (args.slice(0, -1).includes("--")) {
    throw new RunError(ExitCode.usage, "Nothing can follow --.", "Leave out the -- and give the flags directly.");
  }
  for (const word of args) {
    const [, flag = "", value] = /^--([^=]+)=(.*)$/s.exec(word) ?? [];
    if (FLAGS.get(flag)?.type === "boolean" && value !== "true" && value !== "false") {
      throw new RunError(ExitCode.usage, `--${flag} cannot be "${value}".`, `Write --${flag} or --no-${flag}.`);
    }
  }
}

export function isValueOf(previous: string, word: string): boolean {
  if (!previous.startsWith("-") || previous.includes("=")) return false;
  const spec = FLAGS.get(previous.replace(/^--(no-)?/, ""));
  return spec ? spec.type !== "boolean" : !COMMAND_WORDS.has(word);
}
