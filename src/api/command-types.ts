import type { Caller } from "../schema/caller.ts";
import type { Exclusive } from "../schema/results/exclusive.ts";
import type { CommandMethods } from "./generated/methods.ts";

export type CommandName = keyof CommandMethods;

export type OptionsOf<Name extends CommandName> = NonNullable<Parameters<CommandMethods[Name]>[0]>;

export type DocumentOf<Name extends CommandName> = Awaited<ReturnType<CommandMethods[Name]>>;

/** The document of any command, for code that presents them all. A field that a command lacks is undefined. */
export type AnyDocument = Flattened<Exclusive<DocumentOf<CommandName>>>;

type Flattened<Union> = Pick<Union, keyof Union>;

/** A command by its name, with all that it needs. */
export interface CommandCall {
  command: CommandName;
  options: OptionsOf<CommandName>;
  caller: Caller;
}
