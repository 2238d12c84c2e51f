import type { Cursor } from "./cursor.ts";
import { DECLARATION_KEYWORDS } from "./header.ts";
import type { Prefix } from "./prefix.ts";
import type { Scope } from "./tree.ts";

const INFIX_FUNCTIONS = new Set(["and", "or", "xor", "shl", "shr", "ushr"]);

export function readAlias(cursor: Cursor, { modifiers }: Prefix, scope: Scope): void {
  cursor.skip();
  const name = cursor.takeName();
  cursor.skipTypeArguments();
  if (name === undefined || !cursor.accept("=")) return;
  scope.file.definitions.push({ kind: "alias", name, scope, modifiers, target: cursor.takeDottedName() });
}

export function readConstant(cursor: Cursor, { modifiers }: Prefix, scope: Scope): void {
  cursor.skip();
  const name = cursor.takeName();
  const declaredType = cursor.accept(":") ? cursor.takeDottedName().at(-1) : undefined;
  if (name === undefined || !cursor.accept("=")) return;
  const start = cursor.index;
  while (continuesExpression(cursor)) cursor.skip();
  const initializer = cursor.tokens.slice(start, cursor.index);
  scope.file.definitions.push({ kind: "constant", name, scope, modifiers, declaredType, initializer });
}

function continuesExpression(cursor: Cursor): boolean {
  const token = cursor.peek();
  const spelling = cursor.spelling();
  if (!token || spelling === ";" || spelling === "@" || DECLARATION_KEYWORDS.has(spelling)) return false;
  if (!token.startsLine || token.kind === "symbol") return true;
  return cursor.peek(-1)?.kind === "symbol" || INFIX_FUNCTIONS.has(cursor.spelling(-1));
}
