import { readFileSync } from "node:fs";
import { asset } from "../../lib/assets.ts";

export const RUNTIME_WASM = asset("web-tree-sitter.wasm");
export const GRAMMAR_WASM = asset("tree-sitter-kotlin.wasm");

/** The tokenizer's table. As JSON it loads several times quicker than as the module that its package has. */
export function readTokenRanks(): (string | number[])[] {
  return JSON.parse(readFileSync(asset("token-ranks.json"), "utf8"));
}
