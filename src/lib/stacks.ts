// Stack traces, cut down for a reader.

const SHOWN_FRAMES = 6;

/** A failure's stack starts with the user's own frames, and has the whole trace after a blank line. */
export function firstFrames(stack: string): string {
  const [own = ""] = stack.split("\n\n");
  return own.split("\n").slice(0, SHOWN_FRAMES).join("\n");
}

export function wholeTrace(stack: string): string {
  return stack.replace(/^.*?\n\n/s, "");
}

/** Removes stack frames from printed output, since Compose prints the trace that the failure already has. */
export function withoutFrames(output: string): string {
  return output.replace(/^[ \t]+at .*\n?/gm, "").trimEnd();
}
