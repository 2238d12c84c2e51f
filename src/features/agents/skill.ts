import { sha256 } from "../../lib/hash.ts";

const CHECKSUM_COMMENT = /\n<!-- composeproof init updates this file until it is edited\. (\w+) -->\n?$/;

/** What an installed skill should hold. Undefined when the user has edited it, and there is no `force`. */
export function withSkill(installed: string, skill: string, force: boolean): string | undefined {
  const withChecksum = `${skill}\n<!-- composeproof init updates this file until it is edited. ${hashOf(skill)} -->\n`;
  // Git on Windows changes line endings, which is no edit.
  const text = installed.replaceAll("\r\n", "\n");
  if (text === withChecksum) return installed;
  const isUnedited =
    text === "" || text === skill || CHECKSUM_COMMENT.exec(text)?.[1] === hashOf(text.replace(CHECKSUM_COMMENT, ""));
  return isUnedited || force ? withChecksum : undefined;
}

function hashOf(text: string): string {
  return sha256(text).slice(0, 12);
}
