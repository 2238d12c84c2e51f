// From a pixel to the call that drew it, and from the cursor to the calls that it stands for.
import { type Token, tokenize, tokensWithin } from "../../src/lib/kotlin/lexer.ts";
import type { PlacedCall } from "../../src/schema/results/layout.ts";
import { areaOf, overlap } from "../../src/schema/semantics/bounds.ts";
import type { Pixel } from "../../src/schema/semantics/targets.ts";

/** A call that the cursor is in, or the declaration of a function, which stands for every call of it. */
export type Enclosing = { kind: "call"; name: string; line: number } | { kind: "function"; name: string };

export interface Cursor {
  root: string;
  file: string;
  /** The innermost first. */
  enclosing: Enclosing[];
}

/** The smallest call that holds the pixel, in the front window that has one, as with `inspect --at`. */
export function callAt(calls: PlacedCall[], pixel: Pixel): PlacedCall | undefined {
  const holding = calls.filter(({ bounds }) => overlap(bounds, { ...pixel, width: 1, height: 1 }) > 0);
  // The sort is stable, so of equal ones the last is the deepest.
  return holding.sort((a, b) => a.window - b.window || areaOf(b.bounds) - areaOf(a.bounds)).at(-1);
}

/** The innermost thing around the cursor that is in the picture. In a loop or a list, that is several calls. */
export function callsAtCursor(calls: PlacedCall[], { file, enclosing }: Cursor): PlacedCall[] {
  const callsOf = (place: Enclosing): PlacedCall[] =>
    calls.filter(
      (call) =>
        call.name === place.name && (place.kind === "function" || (call.file === file && call.line === place.line)),
    );
  return enclosing.map(callsOf).find(({ length }) => length > 0) ?? [];
}

/** Where a call begins in its line. With no name, or none found, that is where the line's text begins. */
export function columnOfCall(line: string, name: string | undefined): number {
  const call = [...line.matchAll(/([\p{L}\p{N}_]+)\s*[({]/gu)].find(([, word]) => word === name);
  return call?.index ?? Math.max(0, line.search(/\S/));
}

/** `row` and `column` count from 0. A cursor in a line's indent counts as being at its first word. */
export function enclosingAt(source: string, row: number, column: number): Enclosing[] {
  const lines = source.split(/\r?\n/);
  const text = lines.join("\n");
  const startOfLine = lines.slice(0, row).reduce((sum, { length }) => sum + length + 1, 0);
  const offset = startOfLine + Math.max(column, lines[row]?.search(/\S/) ?? 0);
  const lineOf = (token: Token): number => text.slice(0, token.offset).split("\n").length;

  const search = (tokens: Token[]): Enclosing[] => {
    const group = tokens.find((token) => isGroup(token) && token.offset <= offset && offset < endOf(token));
    const here = tokens.flatMap((token, index): Enclosing[] => {
      if (token.kind !== "word" && token.kind !== "backticked") return [];
      const isDeclared = tokens[index - 1]?.text === "fun";
      const first = isDeclared ? (tokens[index - 1] ?? token) : token;
      const rest = tokens.slice(index + 1);
      const last = rest.slice(0, countOfGroups(rest)).at(-1);
      if (!last || offset < startOfStatement(tokens, first) || offset > endOf(last)) return [];
      return [
        isDeclared ? { kind: "function", name: token.text } : { kind: "call", name: token.text, line: lineOf(token) },
      ];
    });
    return [...(group ? search(tokensWithin(group)) : []), ...here];
  };
  return search(tokenize(text));
}

/** A declaration begins with its modifiers, such as `private`. */
function startOfStatement(tokens: Token[], first: Token): number {
  if (first.text !== "fun") return first.offset;
  return tokens.findLast((token) => token.startsLine && token.offset <= first.offset)?.offset ?? 0;
}

/** The arguments, and the trailing lambda or the body. */
function countOfGroups(tokens: Token[]): number {
  const count = tokens.findIndex((token) => !isGroup(token));
  return count < 0 ? tokens.length : count;
}

function isGroup({ kind }: Token): boolean {
  return kind === "()" || kind === "{}";
}

/** After a group's closing bracket. */
function endOf({ offset, text }: Token): number {
  return offset + text.length + 1;
}
