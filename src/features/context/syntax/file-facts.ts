import type { Parser } from "web-tree-sitter";
import { tokenize, tokensWithin } from "../../../lib/kotlin/lexer.ts";
import { Cursor } from "../../../pipeline/discover/source/syntax/cursor.ts";
import { readHeader } from "../../../pipeline/discover/source/syntax/header.ts";
import { type Call, type Declaration, type FileFacts, isComposable, nameWithOwner } from "../facts.ts";
import { candidateFindingsIn, keylessItems } from "../patterns/body-rules.ts";
import { traitsOf } from "../patterns/traits.ts";
import { type CallSite, type Code, parseCode } from "./code.ts";
import { alwaysRuns, VIEW_MODEL_CALL } from "./composition.ts";
import { type Piece, readPieces } from "./outline.ts";
import type { LineFinder } from "./parameters.ts";
import { bodyOf, readDeclaration } from "./signature.ts";
import { endOf } from "./spelling.ts";

/** Most imports are from these libraries. No project declares them, so they are left out of the index. */
const LIBRARY = /^(androidx\.compose\.(animation|foundation|material3?|runtime|ui)|kotlinx?|javax?)\./;
const MAX_CLASS_DEPTH = 8;

interface Source {
  parser: Parser;
  text: string;
  lineAt: LineFinder;
  libraryNames: Set<string>;
  /** Every name that is used, those of libraries too. */
  used: Set<string>;
}

export function readFacts(parser: Parser, written: string): FileFacts {
  const text = written.replace(/\r\n?/g, "\n");
  const cursor = new Cursor(tokenize(text));
  const { packageName, starImports, imports: byName } = readHeader(cursor, "");
  const all = [...byName].flatMap(([name, paths]) => paths.map((path): [string, string] => [name, path]));
  const imports = all.filter(([, path]) => !LIBRARY.test(path));
  const libraryNames = new Set(byName.keys());
  for (const [name] of imports) libraryNames.delete(name);

  const source: Source = { parser, text, lineAt: lineFinder(text), libraryNames, used: new Set() };
  const declarations = readPieces(cursor).flatMap((piece) => declarationsOf(piece, source, []));
  const traits = traitsOf(source.used, [...all.map(([, path]) => path), ...starImports]);
  return { packageName, imports, starImports, traits, declarations };
}

function declarationsOf(piece: Piece, source: Source, owners: Declaration[]): Declaration[] {
  const declaration = readDeclaration(piece, source.lineAt);
  if (!declaration) return [];
  const owner = owners.at(-1);
  if (owner) {
    declaration.owner = nameWithOwner(owner);
    const hiding = owner.modifiers.filter((word) => word === "private" || word === "internal");
    declaration.modifiers = [...new Set([...declaration.modifiers, ...hiding])];
  }
  if (!owner || isComposable(declaration)) addUses(declaration, piece, source);

  const body = owners.length < MAX_CLASS_DEPTH ? bodyOf(piece) : undefined;
  const members = body ? readPieces(new Cursor(tokensWithin(body))) : [];
  return [declaration, ...members.flatMap((member) => declarationsOf(member, source, [...owners, declaration]))];
}

function addUses(declaration: Declaration, { tokens, annotations }: Piece, source: Source): void {
  const [keyword, last] = [tokens[0], tokens.at(-1)];
  if (!keyword || !last) return;
  const code = parseCode(source.parser, source.text.slice(keyword.offset, endOf(last)), declaration.line);
  const isOurs = (name: string): boolean => !source.libraryNames.has(name);

  const names = new Set(annotations.filter(isOurs));
  for (const { text, role } of code.names) {
    source.used.add(text);
    if (role !== "label" && isOurs(text)) names.add(role === "dotted" ? `.${text}` : text);
  }
  declaration.names = [...names];
  const calls = code.calls.filter(({ name }) => /^\p{Lu}/u.test(name) && isOurs(name));
  // Calls with the same name and argument shape are stored once.
  const shapes = new Map(calls.map((site) => callOf(site, code)).map((call) => [JSON.stringify(call), call]));
  declaration.calls = [...shapes.values()];
  if (declaration.kind !== "fun" || code.hasErrors) return;

  declaration.suspicions = keylessItems(code, declaration);
  if (!isComposable(declaration)) return;
  declaration.suspicions.push(...candidateFindingsIn(code, declaration));
  // A call among the parameters is a default, which runs only if the caller leaves that argument out.
  const parameterList = tokens.find(({ kind }) => kind === "()") ?? keyword;
  declaration.viewModelCall = viewModelCallIn(code, endOf(parameterList) - keyword.offset)?.name;
}

function callOf({ name, isDotted, args, trailingLambda, start }: CallSite, code: Code): Call {
  const named = args.flatMap((argument) => argument.name ?? []);
  const hasTrailingLambda = trailingLambda !== undefined;
  const always = !code.hasErrors && alwaysRuns(code, start);
  return { name, isDotted, named, positional: args.length - named.length, hasTrailingLambda, always };
}

function viewModelCallIn(code: Code, bodyStart: number): CallSite | undefined {
  return code.calls.find(
    ({ name, start, isDotted }) =>
      start > bodyStart && !isDotted && VIEW_MODEL_CALL.test(name) && alwaysRuns(code, start),
  );
}

function lineFinder(text: string): LineFinder {
  const starts = [0];
  for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) starts.push(end + 1);
  return (offset) => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? 0) <= offset) low = middle;
      else high = middle;
    }
    return low + 1;
  };
}
