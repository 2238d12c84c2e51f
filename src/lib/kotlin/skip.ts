// Finds where a bracketed group, a string or a comment ends. Most of a file is bodies that nobody reads,
// so these jump between the few characters that matter instead of making tokens.

/** The limit for every recursion over source text. It is far beyond real code, and far short of a stack overflow. */
export const MAX_NESTING = 200;

export const UNCLOSED = -1;

// Only brackets of the group's own kind count, so a half-typed call cannot unbalance the body around it.
const BRACE_STOPS = /[{}"'`/]/g;
const PARENTHESIS_STOPS = /[()"'`/]/g;
const SQUARE_STOPS = /[[\]"'`/]/g;
const STRING_STOPS = /["\\$\n]/g;
const RAW_STRING_STOPS = /"{3,}|\$/g;
const COMMENT_STOPS = /\/\*|\*\//g;
const CHARACTER_OR_BACKTICKED = /'(?:\\u[\da-fA-F]{4}|\\.|[^\\\n])'|`[^`\n]+`/y;

/** Where the next match of a global or sticky pattern ends, or `UNCLOSED`. */
export function endOfMatch(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex : UNCLOSED;
}

/** The index after the bracket that closes the one at `start`, or `UNCLOSED`. */
export function endOfGroup(text: string, start: number, nesting = 0): number {
  if (nesting > MAX_NESTING) return UNCLOSED;
  const opener = text[start];
  const stops = stopsWithin(opener);
  let depth = 1;
  let index = start + 1;
  while (depth > 0) {
    index = endOfMatch(stops, text, index);
    if (index === UNCLOSED) return UNCLOSED;
    const stop = text[index - 1];
    if (stop === opener) depth++;
    else if (stop === '"') index = endOfString(text, index - 1, nesting);
    else if (stop === "/") index = Math.max(index, endOfComment(text, index - 1));
    else if (stop === "'" || stop === "`") index = endOfQuoted(text, index - 1);
    else depth--;
  }
  return index;
}

function stopsWithin(opener: string | undefined): RegExp {
  if (opener === "{") return BRACE_STOPS;
  return opener === "(" ? PARENTHESIS_STOPS : SQUARE_STOPS;
}

/** The index after the string whose first quote is at `start`. An unclosed one-line string ends with its line. */
export function endOfString(text: string, start: number, nesting = 0): number {
  const isRaw = text.startsWith('"""', start);
  const stops = isRaw ? RAW_STRING_STOPS : STRING_STOPS;
  const dollarsInTemplate = Math.max(1, dollarsBefore(text, start));
  let index = start + (isRaw ? 3 : 1);
  while (index !== UNCLOSED) {
    index = endOfMatch(stops, text, index);
    if (index === UNCLOSED) break;
    const stop = text[index - 1];
    if (stop === '"') return index;
    if (stop === "\n") return index - 1;
    if (stop === "\\") index++;
    else if (text[index] === "{" && dollarsBefore(text, index, !isRaw) >= dollarsInTemplate) {
      index = endOfGroup(text, index, nesting + 1);
    }
  }
  return text.length;
}

function dollarsBefore(text: string, end: number, mayBeEscaped = false): number {
  const dollars = runBefore(text, end, "$");
  const firstIsEscaped = mayBeEscaped && runBefore(text, end - dollars, "\\") % 2 === 1;
  return firstIsEscaped ? dollars - 1 : dollars;
}

function runBefore(text: string, end: number, character: string): number {
  let start = end;
  while (start > 0 && text[start - 1] === character) start--;
  return end - start;
}

/** The index after the character literal or backticked name at `start`, or after a stray quote. */
export function endOfQuoted(text: string, start: number): number {
  return Math.max(start + 1, endOfMatch(CHARACTER_OR_BACKTICKED, text, start));
}

/** The index after the comment that the slash at `start` opens, or `start` when it opens none. */
export function endOfComment(text: string, start: number): number {
  if (text[start + 1] === "/") return endOfLine(text, start);
  if (text[start + 1] !== "*") return start;
  let depth = 1;
  let index = start + 2;
  while (depth > 0) {
    index = endOfMatch(COMMENT_STOPS, text, index);
    if (index === UNCLOSED) return text.length;
    depth += text[index - 1] === "*" ? 1 : -1;
  }
  return index;
}

function endOfLine(text: string, start: number): number {
  const newline = text.indexOf("\n", start);
  return newline < 0 ? text.length : newline;
}
