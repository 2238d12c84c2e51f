import { GptEncoding } from "gpt-tokenizer/GptEncoding";
import { readTokenRanks } from "./context-assets.ts";
import { type Cache, contentKey } from "./index/cache.ts";

export const TOKENIZER = "cl100k_base";
/** Source code may well hold `<|endoftext|>`, and there it is plain text. */
const AS_TEXT = { disallowedSpecial: new Set<string>() };
/** The longest token. A text longer than this times the limit is over the limit without being counted. */
const MAX_TOKEN_LENGTH = 128;

const KEPT_COUNTS = 2_000;

let encoding: GptEncoding | undefined;

/** Any count above `limit` is given as infinite. */
export type TokenCount = (text: string, limit: number) => number;

/** Remembers counts on disk. Most edits leave the shown text as it was, and the tokenizer is slow to load. */
export class TokenCounter {
  /** False stands for a count above the limit. */
  private readonly counts: Map<string, number | false>;
  private hasNewCounts = false;

  constructor(private readonly cache: Cache) {
    this.counts = new Map(cache.recall<[string, number | false][]>("tokens", TOKENIZER));
  }

  readonly tokensIn: TokenCount = (text, limit) => {
    if (text.length > limit * MAX_TOKEN_LENGTH) return Number.POSITIVE_INFINITY;
    const key = contentKey(`${limit} ${text}`);
    const count = this.counts.get(key) ?? this.count(key, text, limit);
    return count === false ? Number.POSITIVE_INFINITY : count;
  };

  save(): void {
    if (this.hasNewCounts) this.cache.keep("tokens", TOKENIZER, [...this.counts].slice(-KEPT_COUNTS));
  }

  private count(key: string, text: string, limit: number): number | false {
    encoding ??= GptEncoding.getEncodingApi(TOKENIZER, readTokenRanks);
    const count = encoding.isWithinTokenLimit(text, limit, AS_TEXT);
    this.counts.set(key, count);
    this.hasNewCounts = true;
    return count;
  }
}
