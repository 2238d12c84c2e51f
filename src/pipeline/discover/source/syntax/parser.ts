import { tokenize, tokensWithin } from "../../../../lib/kotlin/lexer.ts";
import { MAX_NESTING } from "../../../../lib/kotlin/skip.ts";
import type { SourceFile } from "../types.ts";
import { readAnnotations } from "./annotations.ts";
import { findClassBody, namesIn, readCompanionName } from "./class-header.ts";
import { Cursor } from "./cursor.ts";
import { readAlias, readConstant } from "./definitions.ts";
import { DECLARATION_KEYWORDS, readHeader } from "./header.ts";
import { type Prefix, readPrefix } from "./prefix.ts";
import { peekProperty } from "./properties.ts";
import { type KotlinFile, qualify, type Scope } from "./tree.ts";

type LineFinder = (offset: number) => number;

const CLASS_KEYWORDS = new Set(["class", "interface", "object"]);

/** Finds a file's declarations. Bodies are single tokens and are never opened, so local functions stay unseen. */
export function parseFile(source: SourceFile): KotlinFile {
  const text = normalise(source.text);
  const cursor = new Cursor(tokenize(text));
  const file = readHeader(cursor, source.path);
  readDeclarations(cursor, { file, parent: undefined, owners: [], qualifiedName: file.packageName }, lineFinder(text));
  return file;
}

/** The compiler also reads every line ending as `\n`, even inside a raw string. */
function normalise(text: string): string {
  return text.replace(/\r\n?/g, "\n").replace(/^\uFEFF?(?:#![^\n]*)?/, "");
}

/** Offsets must come in rising order. */
function lineFinder(text: string): LineFinder {
  let line = 1;
  let newline = text.indexOf("\n");
  return (offset: number): number => {
    while (newline >= 0 && newline < offset) {
      line++;
      newline = text.indexOf("\n", newline + 1);
    }
    return line;
  };
}

function readDeclarations(cursor: Cursor, scope: Scope, lineAt: LineFinder): void {
  while (!cursor.atEnd()) {
    const prefix = readPrefix(cursor);
    const keyword = cursor.spelling();
    const property = keyword === "val" && scope.parent && peekProperty(cursor, prefix.modifiers, scope);
    if (property) scope.file.properties.push(property);
    if (keyword === "fun") readFunction(cursor, prefix, scope, lineAt);
    else if (CLASS_KEYWORDS.has(keyword)) readClass(cursor, prefix, scope, lineAt);
    else if (keyword === "typealias") readAlias(cursor, prefix, scope);
    else if (keyword === "val" && prefix.modifiers.includes("const")) readConstant(cursor, prefix, scope);
    // Anything else consumes the prefix, so that a property's or constructor's annotations never reach a function.
    else cursor.skipWithOperand();
  }
}

function readFunction(cursor: Cursor, prefix: Prefix, scope: Scope, lineAt: LineFinder): void {
  const offset = cursor.peek()?.offset ?? 0;
  cursor.skip();
  if (prefix.annotations.length === 0 || prefix.modifiers.includes("expect")) return;
  const name = readFunctionName(cursor);
  const needsReceiver = cursor.spelling(-2) === "." || prefix.modifiers.includes("context");
  const parameterList = cursor.take("()");
  if (name === undefined || !parameterList) return;
  const { annotations } = prefix;
  scope.file.functions.push({ name, scope, line: lineAt(offset), annotations, parameterList, needsReceiver });
}

/** Steps over type parameters and a receiver. An anonymous function has no name. */
function readFunctionName(cursor: Cursor): string | undefined {
  cursor.skipTypeArguments();
  while (cursor.spelling() === "@") readAnnotations(cursor, []);
  while (!DECLARATION_KEYWORDS.has(cursor.spelling())) {
    const name = cursor.takeName();
    if (name !== undefined && cursor.peek()?.kind === "()") return name;
    if (name === undefined) cursor.take("()");
    cursor.skipTypeArguments();
    cursor.accept("?");
    if (!cursor.accept(".")) break;
  }
  return undefined;
}

function readClass(cursor: Cursor, prefix: Prefix, scope: Scope, lineAt: LineFinder): void {
  const hasConstructor = cursor.spelling() === "class";
  const isObject = cursor.spelling() === "object";
  cursor.skip();
  const name = prefix.modifiers.includes("companion") ? readCompanionName(cursor) : cursor.takeName();
  if (name === undefined) return;
  const parameterList = cursor.peek()?.kind === "()" ? cursor.peek() : undefined;
  const afterName = cursor.index;
  const body = findClassBody(cursor, hasConstructor);
  const headerNames = namesIn(cursor.tokens.slice(afterName, cursor.index));
  scope.file.definitions.push({ kind: "class", name, scope, isObject, headerNames, parameterList, ...prefix });

  if (!body) {
    cursor.index = afterName;
  } else if (!prefix.modifiers.includes("expect") && scope.owners.length < MAX_NESTING) {
    const owners = [...scope.owners, name];
    const inner: Scope = { file: scope.file, parent: scope, owners, qualifiedName: qualify(scope.qualifiedName, name) };
    readDeclarations(new Cursor(tokensWithin(body)), inner, lineAt);
  }
}
