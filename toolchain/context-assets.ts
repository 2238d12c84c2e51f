// Unit tests, which have no dist/, get this file in place of src/features/context/context-assets.ts.
import { cpSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join } from "node:path";
import tokenRanks from "gpt-tokenizer/bpeRanks/cl100k_base";

const { resolve } = createRequire(import.meta.url);

export const RUNTIME_WASM = resolve("web-tree-sitter/web-tree-sitter.wasm");
export const GRAMMAR_WASM = resolve("@tree-sitter-grammars/tree-sitter-kotlin/tree-sitter-kotlin.wasm");

export function readTokenRanks(): typeof tokenRanks {
  return tokenRanks;
}

/** Copies what the context graph loads at run time. */
export function copyContextAssets(engineDir: string): void {
  for (const path of [RUNTIME_WASM, GRAMMAR_WASM]) cpSync(path, join(engineDir, basename(path)));
  writeFileSync(join(engineDir, "token-ranks.json"), JSON.stringify(tokenRanks));
}
