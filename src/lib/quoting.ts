// The page imports this, so it must not need Node.

export function quotedCommand(words: string[], isWindows: boolean): string {
  const quote = (word: string): string =>
    isWindows ? `"${word.replaceAll('"', '""')}"` : `'${word.replaceAll("'", "'\\''")}'`;
  return words.map((word) => (/^[\p{L}\p{M}\p{N}_.:/=-]+$/u.test(word) ? word : quote(word))).join(" ");
}
