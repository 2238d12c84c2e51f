import { type Token, tokensWithin } from "../../../../lib/kotlin/lexer.ts";
import { MAX_NESTING } from "../../../../lib/kotlin/skip.ts";
import { readAnnotations } from "./annotations.ts";
import { Cursor } from "./cursor.ts";
import type { Annotation } from "./tree.ts";

export interface WrittenParameter {
  name: string;
  isVararg: boolean;
  annotations: Annotation[];
  /** The segments of the type's name, or `function` for a function type. */
  type: string[] | "function";
  defaultValue?: Token[];
}

const PARAMETER_MODIFIERS = new Set(["vararg", "noinline", "crossinline", "val"]);

export function parseParameters(parameterList: Token): WrittenParameter[] {
  if (parameterList.text === "") return [];
  const cursor = new Cursor(tokensWithin(parameterList));
  const parameters: WrittenParameter[] = [];
  while (!cursor.atEnd()) {
    const parameter = readParameter(cursor);
    const start = cursor.index;
    // A comma inside a default such as `mapOf<A, B>()` is harmless: no `name:` follows it.
    while (!cursor.atEnd() && cursor.spelling() !== ",") cursor.skip();
    const rest = cursor.tokens.slice(start, cursor.index);
    const equals = rest.findIndex(({ kind, text }) => kind === "symbol" && text === "=");
    if (parameter) parameters.push(equals < 0 ? parameter : { ...parameter, defaultValue: rest.slice(equals + 1) });
    cursor.skip();
  }
  return parameters;
}

function readParameter(cursor: Cursor): WrittenParameter | undefined {
  const annotations: Annotation[] = [];
  const modifiers: (string | undefined)[] = [];
  while (true) {
    if (cursor.spelling() === "@") readAnnotations(cursor, annotations);
    else if (PARAMETER_MODIFIERS.has(cursor.spelling()) && cursor.spelling(1) !== ":")
      modifiers.push(cursor.takeName());
    else break;
  }
  const name = cursor.takeName();
  if (name === undefined || !cursor.accept(":")) return undefined;
  return { name, isVararg: modifiers.includes("vararg"), annotations, type: readType(cursor, 0) };
}

function readType(cursor: Cursor, nesting: number): WrittenParameter["type"] {
  const start = cursor.index;
  if (hasArrow(cursor)) return "function";
  cursor.index = start;
  skipTypeAnnotations(cursor);
  const parenthesised = cursor.take("()");
  if (parenthesised && nesting < MAX_NESTING) return readType(new Cursor(tokensWithin(parenthesised)), nesting + 1);
  const segments: string[] = [];
  do {
    for (const segment of cursor.takeDottedName()) segments.push(segment);
    cursor.skipTypeArguments();
  } while (cursor.accept("."));
  return segments;
}

function hasArrow(cursor: Cursor): boolean {
  while (!atEndOfType(cursor, 0)) {
    if (cursor.spelling() === "->") return true;
    if (cursor.spelling() === "<") cursor.skipTypeArguments();
    else cursor.skip();
  }
  return false;
}

function skipTypeAnnotations(cursor: Cursor): void {
  while (cursor.accept("@")) {
    if (!cursor.take("[]")) cursor.takeDottedName();
    // In `@Composable (() -> Unit)?` the parentheses are the type, not the annotation's arguments.
    if (!atEndOfType(cursor, 1) && cursor.spelling(1) !== "?") cursor.take("()");
  }
}

function atEndOfType(cursor: Cursor, ahead: number): boolean {
  const spelling = cursor.spelling(ahead);
  return cursor.peek(ahead) === undefined || spelling === "," || spelling === "=";
}
