import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { Language, Parser } from "web-tree-sitter";
import { GRAMMAR_WASM, RUNTIME_WASM } from "../context-assets.ts";

/** With fewer files, optimising the grammar takes longer than it saves. */
const MANY_FILES = 200;

let plain: Promise<Parser> | undefined;
let optimised: Promise<Parser> | undefined;

export function kotlinParser(fileCount: number): Promise<Parser> {
  if (fileCount >= MANY_FILES) optimised ??= load(grammar);
  if (optimised) return optimised;
  plain ??= load(unoptimisedGrammar);
  return plain;
}

async function load(language: () => Promise<Language>): Promise<Parser> {
  await Parser.init({ locateFile: () => RUNTIME_WASM });
  return new Parser().setLanguage(await language());
}

function grammar(): Promise<Language> {
  return Language.load(readFileSync(GRAMMAR_WASM));
}

/** V8 would optimise the lexer after its first use, and the process could not end for those 0.4 seconds. */
async function unoptimisedGrammar(): Promise<Language> {
  setFlagsFromString("--no-wasm-dynamic-tiering --no-wasm-tier-up");
  try {
    return await grammar();
  } finally {
    // This is V8's default again. It takes precedence over the other flag.
    setFlagsFromString("--wasm-dynamic-tiering");
  }
}
