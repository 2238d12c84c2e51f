import { Cursor } from "./cursor.ts";
import type { Property, Scope } from "./tree.ts";

/** How many tokens to look ahead: far more than a qualified name and its arguments take. */
const LOOKAHEAD = 40;
const LITERAL_TYPES = new Map([
  ["string", "String"],
  ["character", "Char"],
]);

/** Describes the `val` at the cursor without moving the cursor. It returns undefined for an extension property. */
export function peekProperty(at: Cursor, modifiers: string[], scope: Scope): Property | undefined {
  const cursor = new Cursor(at.tokens.slice(at.index + 1, at.index + LOOKAHEAD));
  const name = cursor.takeName();
  if (name === undefined || [".", "<", "?"].includes(cursor.spelling())) return undefined;
  if (cursor.accept(":")) return { name, scope, modifiers, typeHint: cursor.takeDottedName() };
  return { name, scope, modifiers, typeHint: cursor.accept("=") ? readInitializer(cursor) : [] };
}

function readInitializer(cursor: Cursor): string[] {
  const hint = readLiteralType(cursor) ?? cursor.takeDottedName();
  cursor.skipTypeArguments();
  cursor.take("()");
  cursor.take("{}");
  const next = cursor.peek();
  const goesOn = next !== undefined && (next.startsLine ? [".", "?"].includes(next.text) : next.text !== ";");
  return goesOn ? [] : hint;
}

function readLiteralType(cursor: Cursor): string[] | undefined {
  const { kind = "", text = "" } = cursor.peek() ?? {};
  const type = literalType(kind, text);
  if (type === undefined) return undefined;
  cursor.skip();
  return [type];
}

function literalType(kind: string, text: string): string | undefined {
  if (kind === "number") return numberType(text);
  const isBoolean = kind === "word" && (text === "true" || text === "false");
  return isBoolean ? "Boolean" : LITERAL_TYPES.get(kind);
}

function numberType(text: string): string {
  if (text.endsWith("L")) return "Long";
  if (/^0x/i.test(text)) return "Int";
  if (/f$/i.test(text)) return "Float";
  return /[.e]/i.test(text) ? "Double" : "Int";
}
