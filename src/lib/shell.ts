/** A command line that can be pasted into the host's shell. */
export function shellCommand(words: string[], platform: NodeJS.Platform = process.platform): string {
  const quote = (word: string): string =>
    platform === "win32" ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
  return words.map((word) => (/^[\p{L}\p{M}\p{N}_.:/=-]+$/u.test(word) ? word : quote(word))).join(" ");
}

/** One of our own commands, for the user to paste. A list repeats its flag, and what is undefined is left out. */
export function composeproofCommand(
  name: string,
  flags: Record<string, string | number | string[] | undefined>,
): string {
  const words = Object.entries(flags).flatMap(([flag, given = []]) =>
    [given].flat().flatMap((value) => [`--${flag}`, `${value}`]),
  );
  return shellCommand(["composeproof", name, ...words]);
}
