import { readAnnotations } from "./annotations.ts";
import type { Cursor } from "./cursor.ts";
import type { Annotation } from "./tree.ts";

/** What precedes a declaration's keyword. */
export interface Prefix {
  annotations: Annotation[];
  modifiers: string[];
}

const MODIFIERS = new Set(
  `public private protected internal expect actual final open abstract sealed override lateinit const external
  enum annotation data inner value companion tailrec operator infix inline suspend`.split(/\s+/),
);

export function readPrefix(cursor: Cursor): Prefix {
  const prefix: Prefix = { annotations: [], modifiers: [] };
  while (true) {
    const spelling = cursor.spelling();
    if (spelling === "@") {
      readAnnotations(cursor, prefix.annotations);
    } else if (MODIFIERS.has(spelling) || (spelling === "fun" && cursor.spelling(1) === "interface")) {
      prefix.modifiers.push(spelling);
      cursor.skip();
    } else if (spelling === "context" && cursor.peek(1)?.kind === "()") {
      prefix.modifiers.push(spelling);
      cursor.skip(2);
    } else {
      return prefix;
    }
  }
}
