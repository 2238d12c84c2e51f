// Cuts a file into declarations with the source scan's lexer. Given a whole file, tree-sitter reads some annotated
// functions as expressions, and one construct that it does not know can cost it every declaration that follows.

import type { Token } from "../../../lib/kotlin/lexer.ts";
import { readAnnotations } from "../../../pipeline/discover/source/syntax/annotations.ts";
import type { Cursor } from "../../../pipeline/discover/source/syntax/cursor.ts";
import { DECLARATION_KEYWORDS } from "../../../pipeline/discover/source/syntax/header.ts";
import type { Annotation } from "../../../pipeline/discover/source/syntax/tree.ts";
import type { DeclarationKind } from "../facts.ts";

export interface Piece {
  kind: DeclarationKind;
  annotations: string[];
  modifiers: string[];
  /** From the keyword up to the next declaration. */
  tokens: Token[];
}

const MODIFIERS = new Set(
  `abstract actual annotation companion const data enum expect external final infix inline inner internal lateinit
  open operator override private protected public sealed suspend tailrec value`.split(/\s+/),
);

export function readPieces(cursor: Cursor): Piece[] {
  const pieces: Piece[] = [];
  while (!cursor.atEnd()) {
    const start = cursor.index;
    const piece = mayStartDeclaration(cursor) ? readStart(cursor) : undefined;
    if (piece) {
      pieces.push(piece);
      continue;
    }
    cursor.index = Math.max(cursor.index, start + 1);
    for (const token of cursor.tokens.slice(start, cursor.index)) pieces.at(-1)?.tokens.push(token);
  }
  return pieces;
}

function mayStartDeclaration(cursor: Cursor): boolean {
  const previous = cursor.peek(-1);
  return !previous || previous.kind === "{}" || cursor.spelling(-1) === ";" || cursor.peek()?.startsLine === true;
}

function readStart(cursor: Cursor): Piece | undefined {
  const written: Annotation[] = [];
  const modifiers: string[] = [];
  while (true) {
    const word = cursor.spelling();
    if (word === "@") {
      readAnnotations(cursor, written);
    } else if (word === "context" && cursor.peek(1)?.kind === "()") {
      cursor.skip(2);
    } else if (MODIFIERS.has(word) || (word === "fun" && cursor.spelling(1) === "interface")) {
      modifiers.push(word);
      cursor.skip();
    } else {
      break;
    }
  }
  const keyword = cursor.peek();
  if (!keyword || !DECLARATION_KEYWORDS.has(cursor.spelling()) || isAnonymous(cursor, modifiers)) return undefined;
  cursor.skip();
  const annotations = written.flatMap(({ name }) => name.slice(-1));
  return { kind: keyword.text as DeclarationKind, annotations, modifiers, tokens: [keyword] };
}

/** `object : Listener {}` and `fun(x: Int) {}` are values. */
function isAnonymous(cursor: Cursor, modifiers: string[]): boolean {
  if (cursor.spelling() === "object") return !cursor.atName(1) && !modifiers.includes("companion");
  return cursor.spelling() === "fun" && cursor.peek(1)?.kind === "()" && cursor.spelling(2) !== ".";
}
