import { readFileSync } from "node:fs";
import { Language, Parser } from "web-tree-sitter";
import { GRAMMAR_WASM, RUNTIME_WASM } from "../context-assets.ts";

let loading: Promise<Parser> | undefined;

export function kotlinParser(): Promise<Parser> {
  loading ??= load();
  return loading;
}

async function load(): Promise<Parser> {
  await Parser.init({ locateFile: () => RUNTIME_WASM });
  return new Parser().setLanguage(await Language.load(readFileSync(GRAMMAR_WASM)));
}
