// Writes tokens back as one line of Kotlin, with no comments.
import { type Token, tokensWithin } from "../../../lib/kotlin/lexer.ts";

/** Beyond this, brackets in a signature are elided. */
const MAX_DEPTH = 4;

function startOf(token: Token): number {
  return token.offset - wrapping(token);
}

export function endOf(token: Token): number {
  return token.offset + token.text.length + wrapping(token);
}

export function isSymbol(token: Token | undefined, text: string): boolean {
  return (token?.kind === "symbol" || token?.kind === "word") && token.text === text;
}

/** `spelled` gives the text for tokens that the caller has already worked out. */
export function spell(tokens: Token[], spelled?: Map<Token, string>, depth = 0): string {
  let text = "";
  let end: number | undefined;
  for (const token of tokens) {
    if (end !== undefined && startOf(token) > end) text += " ";
    text += spelled?.get(token) ?? spellOne(token, depth);
    end = endOf(token);
  }
  return text.replace(/,$/, "");
}

export function shorten(text: string, length: number): string {
  // Cutting by code points keeps an emoji whole.
  return text.length <= length ? text : `${[...text].slice(0, length).join("")}…`;
}

function spellOne(token: Token, depth: number): string {
  if (token.kind === "backticked") return `\`${token.text}\``;
  if (!wrapping(token)) return token.text.replace(/\s*\n\s*/g, " ");
  const isElided = token.text.trim() !== "" && (token.kind === "{}" || depth >= MAX_DEPTH);
  return `${token.kind[0]}${isElided ? "…" : spell(tokensWithin(token), undefined, depth + 1)}${token.kind[1]}`;
}

/** The length of the bracket or backtick on each side of the token's text. */
function wrapping({ kind }: Token): number {
  return kind === "()" || kind === "{}" || kind === "[]" || kind === "backticked" ? 1 : 0;
}
