// Reads the head of a declaration: all that comes before its body or value.

import { type Token, tokensWithin } from "../../../lib/kotlin/lexer.ts";
import { Cursor } from "../../../pipeline/discover/source/syntax/cursor.ts";
import { type Declaration, isComposable, isType } from "../facts.ts";
import type { Piece } from "./outline.ts";
import { type LineFinder, readParameters } from "./parameters.ts";
import { isSymbol, shorten, spell } from "./spelling.ts";

const MAX_SIGNATURE_LENGTH = 1_000;
const SHOWN_ENTRIES_LENGTH = 120;
/** A head continues past a line break only next to one of these. Otherwise an accessor or an initializer follows. */
const JOINS_LINES = new Set([":", ",", ".", "<", "->", "where"]);

export function readDeclaration(piece: Piece, lineAt: LineFinder): Declaration | undefined {
  const { kind, annotations, modifiers } = piece;
  const head = headOf(piece);
  const cursor = new Cursor(head);
  const { name = modifiers.includes("companion") ? "Companion" : undefined, isExtension } = readName(cursor);
  if (name === undefined) return undefined;

  const list = kind === "fun" || kind === "class" ? takeParameterList(cursor) : undefined;
  const read = list && readParameters(list, lineAt);
  const spelled = new Map(list && read ? [[list, read.text]] : []);
  const words = [...modifiers.filter((word) => word !== "public"), spell(head, spelled), ...enumEntries(piece)];
  const hasType = cursor.accept(":");
  // By convention, only a composable that returns a value starts in lower case.
  const returnsValue = hasType ? cursor.spelling() !== "Unit" : /^\p{Ll}/u.test(name);
  return {
    kind,
    name,
    line: lineAt(head[0]?.offset ?? 0),
    signature: shorten(words.join(" "), MAX_SIGNATURE_LENGTH),
    annotations,
    modifiers,
    isExtension: isExtension || undefined,
    supertypes: isType(piece) && hasType ? readSupertypes(cursor) : undefined,
    parameters: isComposable(piece) || modifiers.includes("data") ? read?.parameters : undefined,
    returnsValue: (isComposable(piece) && returnsValue) || undefined,
  };
}

export function bodyOf(piece: Piece): Token | undefined {
  const next = piece.tokens[headOf(piece).length];
  return isType(piece) && next?.kind === "{}" ? next : undefined;
}

function headOf(piece: Piece): Token[] {
  const { kind, tokens } = piece;
  const end = tokens.findIndex((token, index) => {
    if (token.kind === "{}" || isSymbol(token, ";")) return true;
    if (isType(piece)) return token.startsLine && isSymbol(token, "init");
    if (isSymbol(token, "=")) return kind !== "typealias";
    if (index < 2) return false;
    if (isSymbol(token, "by") || (isSymbol(token, "get") && kind !== "fun")) return true;
    return (
      token.startsLine &&
      token.text !== ">" &&
      !JOINS_LINES.has(token.text) &&
      !JOINS_LINES.has(tokens[index - 1]?.text ?? "")
    );
  });
  return end < 0 ? tokens : tokens.slice(0, end);
}

function readName(cursor: Cursor): { name?: string; isExtension: boolean } {
  cursor.skip();
  cursor.skipTypeArguments();
  for (let isExtension = false; ; isExtension = true) {
    const name = cursor.takeName();
    if (name === undefined) cursor.take("()");
    cursor.skipTypeArguments();
    cursor.accept("?");
    if (!cursor.accept(".")) return { name, isExtension };
  }
}

function takeParameterList(cursor: Cursor): Token | undefined {
  const keyword = cursor.tokens.findIndex((token) => isSymbol(token, "constructor"));
  const colon = cursor.tokens.findIndex((token) => isSymbol(token, ":"));
  const isPrimary = keyword > 0 && cursor.peek()?.kind !== "()" && (colon < 0 || keyword < colon);
  if (isPrimary) cursor.index = keyword + 1;
  return cursor.take("()");
}

function readSupertypes(cursor: Cursor): string[] {
  const supertypes: string[] = [];
  do {
    supertypes.push(...cursor.takeDottedName().slice(-1));
    cursor.skipTypeArguments();
    while (!cursor.atEnd() && cursor.spelling() !== ",") cursor.skip();
  } while (cursor.accept(","));
  return supertypes;
}

function enumEntries(piece: Piece): string[] {
  const body = piece.modifiers.includes("enum") ? bodyOf(piece) : undefined;
  if (!body) return [];
  const tokens = tokensWithin(body);
  const end = tokens.findIndex((token) => isSymbol(token, ";"));
  const names = tokens
    .slice(0, end < 0 ? undefined : end)
    .filter((token, index) => token.kind === "word" && !isSymbol(tokens[index - 1], "@"))
    .map(({ text }) => text);
  return [`{ ${shorten(names.join(", "), SHOWN_ENTRIES_LENGTH)} }`];
}
