import { type Token, tokensWithin } from "../../../../lib/kotlin/lexer.ts";
import { Cursor } from "./cursor.ts";
import type { Annotation } from "./tree.ts";

export interface Argument {
  /** Undefined for a positional argument. */
  name: string | undefined;
  value: Token[];
}

const USE_SITES = new Set("file field property get set receiver param setparam delegate all".split(" "));

/** Reads `@A(...)` or `@[A B]` into `annotations`. One with a use site, such as `@file:A`, is only stepped over. */
export function readAnnotations(cursor: Cursor, annotations: Annotation[]): void {
  cursor.accept("@");
  const hasUseSite = cursor.spelling(1) === ":" && USE_SITES.has(cursor.spelling());
  if (hasUseSite) cursor.skip(2);
  const list = cursor.take("[]");
  const source = list ? new Cursor(tokensWithin(list)) : cursor;
  do {
    const name = source.spelling() === "fun" ? [] : source.takeDottedName();
    if (name.length === 0) return;
    source.skipTypeArguments();
    const argumentList = source.take("()");
    if (!hasUseSite) annotations.push({ name, argumentList });
  } while (list);
}

export function parseArguments(annotation: Annotation): Argument[] {
  if (!annotation.argumentList) return [];
  const cursor = new Cursor(tokensWithin(annotation.argumentList));
  const parsed: Argument[] = [];
  while (!cursor.atEnd()) {
    const isNamed = cursor.spelling(1) === "=" && cursor.spelling(2) !== "=";
    const name = isNamed ? cursor.takeName() : undefined;
    if (name !== undefined) cursor.skip();
    const start = cursor.index;
    while (!cursor.atEnd() && cursor.spelling() !== ",") cursor.skip();
    parsed.push({ name, value: cursor.tokens.slice(start, cursor.index) });
    cursor.skip();
  }
  return parsed;
}
