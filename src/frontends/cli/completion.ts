// The scripts in templates/completion run `composeproof __complete WORD...` at each Tab, so they never go out of date.
import type { CommandSpec, FlagSpec, FlagSpecs } from "../../schema/command-spec.ts";
import { COMMANDS } from "../../schema/generated/commands.ts";
import { COMPLETION, GROUP_DESCRIPTIONS, POSITIONAL_FLAGS } from "./command-spec.ts";
import { isValueOf } from "./words.ts";

export interface Candidate {
  word: string;
  description?: string;
}

/** With "files", the shell completes the word as it would for any program. */
export type Completion = Candidate[] | "files";

const HELP: Candidate = { word: "--help", description: "Show help" };
const VERSION: Candidate = { word: "--version", description: "Show version number" };

/** Prints the kind of answer, then each candidate with a tab before its description. */
export function answer(words: string[]): void {
  const completion = complete(words);
  const lineOf = ({ word, description }: Candidate): string => (description ? `${word}\t${description}` : word);
  console.log(completion === "files" ? "files" : ["words", ...completion.map(lineOf)].join("\n"));
}

/** @param words Those after the program's name. The last is the one at the cursor, and may be empty. */
export function complete(words: string[]): Completion {
  // Bash makes three words of `--flag=value`.
  const before = words.slice(0, -1).filter((word) => word !== "=");
  const current = (words.at(-1) ?? "").replace(/^=$/, "");
  const completion = candidatesFor(before, current);
  return completion === "files" ? completion : completion.filter(({ word }) => word.startsWith(current));
}

function candidatesFor(before: string[], current: string): Completion {
  const plain = before.filter((word, at) => !word.startsWith("-") && !isValueOf(before[at - 1] ?? "", word));
  const command = commandNamedBy(plain);
  const flags: FlagSpecs = command?.flags ?? Object.assign({}, ...COMMANDS.map((spec) => spec.flags));
  const flagAt = (word?: string) => Object.entries(flags).find(([flag]) => `--${flag}` === word)?.[1];

  const [, joinedFlag] = /^(--[^=]+)=/.exec(current) ?? [];
  const pendingFlag = flagAt(joinedFlag ?? before.at(-1));
  if (pendingFlag && pendingFlag.type !== "boolean") return valuesOf(pendingFlag, joinedFlag ? `${joinedFlag}=` : "");
  if (!command) return current.startsWith("-") ? [HELP, VERSION] : nextWords(plain);
  if (POSITIONAL_FLAGS[command.name] && !current.startsWith("-")) return "files";
  return [...unusedFlags(command, before), HELP];
}

function commandNamedBy([first, second]: string[]): CommandSpec | undefined {
  return COMMANDS.find(
    ({ name, alias }) => [name, alias ?? name].includes(first ?? "") || name === `${first} ${second}`,
  );
}

/** A command's first word, or its second. */
function nextWords([first, ...rest]: string[]): Candidate[] {
  if (rest.length > 0) return [];
  if (first === COMPLETION.name) return COMPLETION.shells.map((word) => ({ word }));
  if (first !== undefined) {
    const inGroup = COMMANDS.filter(({ name }) => name.startsWith(`${first} `));
    return inGroup.map(({ name, description }) => ({ word: name.slice(first.length + 1), description }));
  }
  const whole = COMMANDS.filter(({ name }) => !name.includes(" "));
  return [
    ...whole.flatMap(({ name, alias, description }) =>
      [name, ...(alias ? [alias] : [])].map((word) => ({ word, description })),
    ),
    ...Object.entries(GROUP_DESCRIPTIONS).map(([word, description]) => ({ word, description })),
    { word: COMPLETION.name, description: COMPLETION.description },
  ];
}

function valuesOf({ type, integer, choices }: FlagSpec, prefix: string): Completion {
  if (choices) return choices.map((choice) => ({ word: prefix + choice }));
  return type === "number" || integer !== undefined ? [] : "files";
}

function unusedFlags({ flags }: CommandSpec, before: string[]): Candidate[] {
  const given = new Set(before.map((word) => word.replace(/=.*/s, "")));
  return Object.entries(flags).flatMap(([flag, { type, description, hidden }]) => {
    // A switch that is worth turning off says so in its description.
    const words = description.includes(`--no-${flag}`) ? [`--${flag}`, `--no-${flag}`] : [`--${flag}`];
    const isAlreadyGiven = type !== "list" && words.some((word) => given.has(word));
    return hidden || isAlreadyGiven ? [] : words.map((word) => ({ word, description }));
  });
}
