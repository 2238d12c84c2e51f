import { endOfComment, endOfGroup, endOfMatch, endOfQuoted, endOfString, UNCLOSED } from "./skip.ts";

/**
 * A bracketed group is one token, of the kind of its brackets, and other punctuation is a `symbol`.
 * Imports are a large share of any file, so a plain one is a single token too, whose text is its path.
 */
export type TokenKind = "word" | "backticked" | "number" | "string" | "character" | "symbol" | "import" | GroupKind;
type GroupKind = "()" | "[]" | "{}";

export interface Token {
  kind: TokenKind;
  /** Without the brackets of a group or the backticks of a name. */
  text: string;
  /** Where `text` starts in the file. */
  offset: number;
  startsLine: boolean;
}

const ASCII_WORD = /[A-Za-z_]\w*/y;
const WORD = /[\p{L}\p{Nl}_][\p{L}\p{Nl}\p{Nd}\p{M}_$]*/uy;
const NUMBER = /0[xXbB]\w*|(?:\d[\d_]*(?:\.\d[\d_]*)?|\.\d[\d_]*)(?:[eE][+-]?\d+)?\w*/y;
const PLAIN_IMPORT = /import [\w.]*(?:\w|\.\*)(?=\n\s*[\w@/])/y;
const DOLLARS = /\$+/y;
const UNINDENTED_DECLARATION = /\n(?=@|(?:fun|class|object|private|internal|public|annotation|const) )/g;
const TAKES_LABEL = new Set(["this", "super", "return", "break", "continue"]);

/** Splits one level of Kotlin text, whose lines end in `\n`, into tokens. `offset` is where it starts in its file. */
export function tokenize(text: string, offset = 0): Token[] {
  const tokens: Token[] = [];
  let startsLine = false;
  let index = 0;
  while (index < text.length) {
    const first = text.charAt(index);
    const afterComment = first === "/" ? endOfComment(text, index) : index;
    if (first === " " || first === "\t" || first === "\f") {
      index++;
    } else if (first === "\n") {
      startsLine = true;
      index++;
    } else if (afterComment > index) {
      index = afterComment;
    } else {
      const token: Token = { kind: "symbol", text: first, offset: offset + index, startsLine };
      index = readToken(token, text, index);
      tokens.push(token);
      startsLine = false;
    }
  }
  return tokens;
}

/** The tokens inside a bracketed group. */
export function tokensWithin(group: Token): Token[] {
  return tokenize(group.text, group.offset);
}

/** The index after the name at `start`, or `UNCLOSED` when none starts there. */
export function endOfWord(text: string, start: number): number {
  // The Unicode pattern takes milliseconds to compile, which most projects never need to pay.
  const end = endOfMatch(ASCII_WORD, text, start);
  const next = text.charAt(Math.max(start, end));
  const mayGoOn = next > "\x7f" || (next === "$" && end !== UNCLOSED);
  return mayGoOn ? endOfMatch(WORD, text, start) : end;
}

/** Completes a token that holds its first character, and returns the index after it. */
function readToken(token: Token, text: string, start: number): number {
  if (token.text >= "a" && token.text <= "z") return readWord(token, text, start);
  switch (token.text) {
    case "(":
      return readGroup(token, "()", text, start);
    case "{":
      return readGroup(token, "{}", text, start);
    case "[":
      return readGroup(token, "[]", text, start);
    case '"':
      return fill(token, "string", text, start, endOfString(text, start));
    case "'":
      return fill(token, "character", text, start, endOfQuoted(text, start));
    case "`":
      return readBackticked(token, text, start);
    case "$":
      return readDollars(token, text, start);
    case "-":
      return text[start + 1] === ">" ? fill(token, "symbol", text, start, start + 2) : start + 1;
    case ":":
      return text[start + 1] === ":" ? fill(token, "symbol", text, start, start + 2) : start + 1;
    case ".":
      return isDigit(text.charAt(start + 1)) ? readNumber(token, text, start) : start + 1;
    default:
      if (isDigit(token.text)) return readNumber(token, text, start);
      return token.text < "A" ? start + 1 : readWord(token, text, start);
  }
}

function readNumber(token: Token, text: string, start: number): number {
  return fill(token, "number", text, start, endOfMatch(NUMBER, text, start));
}

function readWord(token: Token, text: string, start: number): number {
  const endOfImport = token.startsLine ? endOfMatch(PLAIN_IMPORT, text, start) : UNCLOSED;
  if (endOfImport !== UNCLOSED) return fill(token, "import", text, start + "import ".length, endOfImport);
  const end = endOfWord(text, start);
  if (end === UNCLOSED) return start + 1;
  fill(token, "word", text, start, end);
  // The `@` of `this@Outer` must not pass for an annotation of the next declaration.
  const hasLabel = text[end] === "@" && TAKES_LABEL.has(token.text);
  return hasLabel ? end + 1 : end;
}

function readGroup(token: Token, kind: GroupKind, text: string, start: number): number {
  token.offset++;
  const end = endOfGroup(text, start);
  if (end !== UNCLOSED) return fill(token, kind, text, start + 1, end - 1) + 1;
  // A bracket that is still being typed should not hide the rest of the file.
  const nextDeclaration = endOfMatch(UNINDENTED_DECLARATION, text, start);
  return fill(token, kind, text, start + 1, nextDeclaration === UNCLOSED ? text.length : nextDeclaration - 1);
}

function readBackticked(token: Token, text: string, start: number): number {
  const end = endOfQuoted(text, start);
  if (end === start + 1) return end;
  token.offset++;
  return fill(token, "backticked", text, start + 1, end - 1) + 1;
}

function readDollars(token: Token, text: string, start: number): number {
  const end = endOfMatch(DOLLARS, text, start);
  if (text[end] === '"') return fill(token, "string", text, start, endOfString(text, end));
  return fill(token, "symbol", text, start, end);
}

function fill(token: Token, kind: TokenKind, text: string, start: number, end: number): number {
  token.kind = kind;
  token.text = text.slice(start, end);
  return end;
}

function isDigit(character: string): boolean {
  return character >= "0" && character <= "9";
}
