// The hidden first lines by which our comments are found again.
import type { Comment } from "./forge.ts";

export const REPLY_MARKER = "<!-- composeproof-reply -->\n";
// An edit in the browser turns the line ends into CRLF.
const SHOWN = /^<!-- composeproof:([0-9a-f]*) -->\r?\n<!-- shown ([0-9a-f]+) ([0-9a-f]{64}) -->/;

/** What a comment has put before the reviewers. */
export interface Shown {
  name: string;
  commit: string;
  /** The hash of the stored report. */
  digest: string;
}

/** The name is hex-encoded, since it could otherwise end the HTML comment. */
export function nameMarker(name: string): string {
  return `<!-- composeproof:${Buffer.from(name).toString("hex")} -->\n`;
}

export function shownMarker({ name, commit, digest }: Shown): string {
  return `${nameMarker(name)}<!-- shown ${commit} ${digest} -->\n`;
}

/** Anyone can write a marker, so it counts only in a comment of ours. */
export function shownIn({ body, writer }: Comment): Shown | undefined {
  const [, name, commit, digest] = SHOWN.exec(body) ?? [];
  if (writer === "other" || name === undefined || !commit || !digest) return undefined;
  return { name: Buffer.from(name, "hex").toString(), commit, digest };
}
