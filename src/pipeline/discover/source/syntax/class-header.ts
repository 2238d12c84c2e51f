import type { Token } from "../../../../lib/kotlin/lexer.ts";
import { readAnnotations } from "./annotations.ts";
import { Cursor } from "./cursor.ts";
import { DECLARATION_KEYWORDS } from "./header.ts";

export function namesIn(tokens: Token[]): string[][] {
  const cursor = new Cursor(tokens);
  const names: string[][] = [];
  while (!cursor.atEnd()) {
    if (cursor.atName()) names.push(cursor.takeDottedName());
    else cursor.skip();
  }
  return names;
}

export function readCompanionName(cursor: Cursor): string {
  const name = cursor.peek()?.startsLine ? undefined : cursor.takeName();
  return name ?? "Companion";
}

/** The first braces after a class's name are its body, unless another member starts before them. */
export function findClassBody(cursor: Cursor, hasConstructor: boolean): Token | undefined {
  let awaitsConstructor = hasConstructor;
  let delegateBodies = 0;
  while (!cursor.atEnd()) {
    const spelling = cursor.spelling();
    const braces = cursor.take("{}");
    if (braces) {
      if (delegateBodies-- === 0) return braces;
    } else if (spelling === "by" && cursor.spelling(1) === "object") {
      delegateBodies++;
      cursor.skip(2);
    } else if (spelling === "@") {
      readAnnotations(cursor, []);
    } else if (DECLARATION_KEYWORDS.has(spelling) || spelling === "init") {
      return undefined;
    } else if (spelling === "constructor" && !awaitsConstructor) {
      return undefined;
    } else if (spelling === "<" && awaitsConstructor) {
      cursor.skipTypeArguments();
    } else {
      if (spelling === ":" || cursor.peek()?.kind === "()") awaitsConstructor = false;
      cursor.skipWithOperand();
    }
  }
  return undefined;
}
