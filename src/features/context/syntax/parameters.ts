import { type Token, tokensWithin } from "../../../lib/kotlin/lexer.ts";
import type { Parameter } from "../facts.ts";
import { isSymbol, shorten, spell } from "./spelling.ts";

const SHOWN_DEFAULT_LENGTH = 24;

export type LineFinder = (offset: number) => number;

/** The parameters in a pair of parentheses, and that list as a signature shows it. */
export function readParameters(list: Token, lineAt: LineFinder): { parameters: Parameter[]; text: string } {
  const read = splitParameters(tokensWithin(list)).flatMap((tokens) => readParameter(tokens, lineAt) ?? []);
  return { parameters: read.map(({ parameter }) => parameter), text: `(${read.map(({ text }) => text).join(", ")})` };
}

/** A comma in `Map<K, V>` starts no parameter, since no `name:` follows it. */
function splitParameters(tokens: Token[]): Token[][] {
  const parts: Token[][] = [[]];
  for (const token of tokens) {
    parts.at(-1)?.push(token);
    if (isSymbol(token, ",")) parts.push([]);
  }
  const joined: Token[][] = [];
  for (const part of parts) {
    if (colonIn(part) > 0) joined.push(part);
    else for (const token of part) joined.at(-1)?.push(token);
  }
  return joined;
}

function colonIn(tokens: Token[]): number {
  // The colon of a use site, as in `@param:StringRes`, is not the one before the type.
  const index = tokens.findIndex(
    (token, at) => isSymbol(token, "=") || (isSymbol(token, ":") && !isSymbol(tokens[at - 2], "@")),
  );
  return isSymbol(tokens[index], ":") && !isSymbol(tokens[index - 1], "?") ? index : -1;
}

function readParameter(tokens: Token[], lineAt: LineFinder): { parameter: Parameter; text: string } | undefined {
  const colon = colonIn(tokens);
  const name = tokens[colon - 1];
  if (!name) return undefined;
  const equals = tokens.findIndex((token) => isSymbol(token, "="));
  const type = spell(tokens.slice(colon + 1, equals < 0 ? undefined : equals));
  const defaultValue = equals < 0 ? undefined : shorten(spell(tokens.slice(equals + 1)), SHOWN_DEFAULT_LENGTH);
  const prefix = tokens.slice(0, colon - 1);
  const words = ["private", "vararg", "val", "var"].filter((word) => prefix.some((token) => isSymbol(token, word)));
  const parameter: Parameter = {
    name: name.text,
    type,
    line: lineAt(name.offset),
    defaultValue,
    isVar: words.includes("var") || undefined,
    isVararg: words.includes("vararg") || undefined,
  };
  const text = [...words, `${spell([name])}:`, type, ...(defaultValue ? ["=", defaultValue] : [])].join(" ");
  return { parameter, text };
}
