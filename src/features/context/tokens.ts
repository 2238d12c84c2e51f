import { GptEncoding } from "gpt-tokenizer/GptEncoding";
import { readTokenRanks } from "./context-assets.ts";

export const TOKENIZER = "cl100k_base";
/** Source code may well hold `<|endoftext|>`, and there it is plain text. */
const AS_TEXT = { disallowedSpecial: new Set<string>() };
/** The longest token. A text longer than this times the limit is over the limit without being counted. */
const MAX_TOKEN_LENGTH = 128;

let encoding: GptEncoding | undefined;

/** Any count above `limit` is given as infinite. */
export function tokensIn(text: string, limit: number): number {
  if (text.length > limit * MAX_TOKEN_LENGTH) return Number.POSITIVE_INFINITY;
  encoding ??= GptEncoding.getEncodingApi(TOKENIZER, readTokenRanks);
  const count = encoding.isWithinTokenLimit(text, limit, AS_TEXT);
  return count === false ? Number.POSITIVE_INFINITY : count;
}
