import { quotedCommand } from "./quoting.ts";

/** A command line that can be pasted into the host's shell. */
export function shellCommand(words: string[], platform: NodeJS.Platform = process.platform): string {
  return quotedCommand(words, platform === "win32");
}

type Flags = Record<string, string | number | string[] | undefined>;

/** One of our own commands, for the user to paste. */
export function composeproofCommand(name: string, flags: Flags): string {
  return `composeproof ${name} ${composeproofFlags(flags)}`.trimEnd();
}

/** A list repeats its flag, and what is undefined is left out. */
export function composeproofFlags(flags: Flags): string {
  const words = Object.entries(flags).flatMap(([flag, given = []]) =>
    [given].flat().flatMap((value) => [`--${flag}`, `${value}`]),
  );
  return shellCommand(words);
}
