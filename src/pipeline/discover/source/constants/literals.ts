import { endOfWord } from "../../../../lib/kotlin/lexer.ts";
import { endOfGroup, endOfMatch, endOfQuoted, UNCLOSED } from "../../../../lib/kotlin/skip.ts";
import { display, integer, real, string, type Value } from "./value.ts";

/** Works out the code inside a string template. */
export type EvaluateCode = (code: string) => Value | undefined;

/** Part of a string's value, and the index after its source. */
interface Piece {
  text: string | undefined;
  end: number;
}

const INTEGER = /^(?:0[xX][\da-fA-F]+|0[bB][01]+|\d+)L?$/;
const REAL = /^(?:\d+|\d*\.\d+)(?:[eE][+-]?\d+)?[fF]?$/;
const UNICODE_ESCAPE = /\\u[\da-fA-F]{4}/y;
const PLAIN_TEXT = /[^\\$]+/y;
const DOLLARS = /\$+/y;
const INT_MAX = 0x7fff_ffffn;
const LONG_MAX = 0x7fff_ffff_ffff_ffffn;
const ESCAPES: Record<string, string> = { t: "\t", b: "\b", n: "\n", r: "\r", "'": "'", '"': '"', "\\": "\\", $: "$" };

export function numberLiteral(source: string): Value | undefined {
  const digits = source.replaceAll("_", "");
  if (INTEGER.test(digits)) {
    const hasSuffix = digits.endsWith("L");
    const value = BigInt(hasSuffix ? digits.slice(0, -1) : digits);
    if (value > LONG_MAX) return undefined;
    return integer(hasSuffix || value > INT_MAX ? "Long" : "Int", value);
  }
  if (!REAL.test(digits)) return undefined;
  return real(/[fF]$/.test(digits) ? "Float" : "Double", Number.parseFloat(digits));
}

export function characterLiteral(source: string): Value | undefined {
  const body = source.slice(1, -1);
  const value = body.startsWith("\\") ? readEscape(body, 0).text : body;
  return value ? { type: "Char", value } : undefined;
}

export function stringLiteral(source: string, evaluate: EvaluateCode): Value | undefined {
  const prefixLength = source.indexOf('"');
  const isRaw = source.startsWith('"""', prefixLength);
  const quote = isRaw ? '"""' : '"';
  if (source.length < prefixLength + 2 * quote.length || !source.endsWith(quote)) return undefined;

  const body = source.slice(prefixLength + quote.length, -quote.length);
  let value = "";
  let index = 0;
  while (index < body.length) {
    let piece: Piece;
    if (body[index] === "$") piece = readTemplate(body, index, Math.max(1, prefixLength), evaluate);
    else if (body[index] === "\\" && !isRaw) piece = readEscape(body, index);
    else piece = readPlain(body, index);
    if (piece.text === undefined) return undefined;
    value += piece.text;
    index = piece.end;
  }
  return string(value);
}

function readPlain(body: string, start: number): Piece {
  const end = Math.max(start + 1, endOfMatch(PLAIN_TEXT, body, start));
  return { text: body.slice(start, end), end };
}

function readEscape(body: string, start: number): Piece {
  const end = endOfMatch(UNICODE_ESCAPE, body, start);
  if (end === UNCLOSED) return { text: ESCAPES[body.charAt(start + 1)], end: start + 2 };
  return { text: String.fromCharCode(Number.parseInt(body.slice(start + 2, end), 16)), end };
}

/** Reads a run of dollar signs. Any beyond the number that the string's prefix requires are plain text. */
function readTemplate(body: string, start: number, dollarsNeeded: number, evaluate: EvaluateCode): Piece {
  const codeStart = endOfMatch(DOLLARS, body, start);
  const spareDollars = codeStart - start - dollarsNeeded;
  const hasBraces = body[codeStart] === "{";
  const end = hasBraces ? endOfGroup(body, codeStart) : endOfTemplateName(body, codeStart);
  if (spareDollars < 0 || end === codeStart) return { text: body.slice(start, codeStart), end: codeStart };
  if (end === UNCLOSED) return { text: undefined, end };

  const value = evaluate(hasBraces ? body.slice(codeStart + 1, end - 1) : body.slice(codeStart, end));
  const shown = value && display(value);
  return { text: shown === undefined ? undefined : "$".repeat(spareDollars) + shown, end };
}

function endOfTemplateName(body: string, start: number): number {
  if (body[start] === "`") {
    const end = endOfQuoted(body, start);
    return end === start + 1 ? start : end;
  }
  // A name may hold a dollar elsewhere, but in a string that starts the next template.
  const end = Math.max(start, endOfWord(body, start));
  const dollar = body.indexOf("$", start);
  return dollar < 0 ? end : Math.min(end, dollar);
}
