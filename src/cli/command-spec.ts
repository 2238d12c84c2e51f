import type { CommandName } from "../engine/commands.ts";

export interface FlagSpec {
  /** A `list` is a text flag that can be repeated. */
  type: "string" | "number" | "boolean" | "list";
  description: string;
  choices?: string[];
  integer?: boolean;
  hidden?: boolean;
}

export type FlagSpecs = Record<string, FlagSpec>;

export interface CommandSpec {
  name: CommandName;
  alias?: string;
  description: string;
  flags: FlagSpecs;
}

/** The list flag whose values a command also takes as plain arguments. */
export const POSITIONAL_FLAGS: Partial<Record<CommandName, string>> = { merge: "from" };
