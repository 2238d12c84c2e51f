import type { Commands } from "../../schema/options/commands.ts";

export interface FlagSpec {
  /** A `list` is a text flag that can be repeated. */
  type: "string" | "number" | "boolean" | "list";
  description: string;
  choices?: string[];
  integer?: boolean;
  /** A number is above 0 unless this is set. */
  takesZero?: boolean;
  hidden?: boolean;
}

export type FlagSpecs = Record<string, FlagSpec>;

export interface CommandSpec {
  name: keyof Commands;
  alias?: string;
  description: string;
  flags: FlagSpecs;
}

/** The list flag whose values a command also takes as plain arguments. */
export const POSITIONAL_FLAGS: Partial<Record<keyof Commands, string>> = { merge: "from" };

/** For the first word of commands that have two. */
export const GROUP_DESCRIPTIONS: Record<string, string> = {
  sidecar: "Manage the .composeproof module and its background process.",
  plugin: "Install the Gradle plugin.",
};

/** The one command that the engine never sees. Each shell has a script in templates/completion. */
export const COMPLETION = {
  name: "completion",
  description: "Print the script that completes commands and flags in a shell.",
  shells: ["bash", "zsh", "fish"],
};

/** `changed-only` sets `changedOnly`. */
export function optionName(flag: string): string {
  return flag.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
}
