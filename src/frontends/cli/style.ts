import picocolors from "picocolors";

export type Style = ReturnType<typeof picocolors.createColors>;

export function styleFor(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv = process.env): Style {
  const isForced = Boolean(env.FORCE_COLOR) && env.FORCE_COLOR !== "0";
  return picocolors.createColors(!env.NO_COLOR && (isForced || isTerminal(stream, env)));
}

export function isTerminal(stream: { isTTY?: boolean }, env: NodeJS.ProcessEnv = process.env): boolean {
  return stream.isTTY === true && env.TERM !== "dumb";
}

/** Names, messages and output come from the user's code, and must not drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\r\n/g, "\n").replace(/[^\P{Cc}\n\t]/gu, "\uFFFD");
}
