// The one reader of the JSON files that users write. They may have comments and trailing commas.
import { statSync } from "node:fs";
import { createScanner, getNodeValue, type ParseError, parseTree } from "jsonc-parser";
import { decodeText } from "./decode.ts";
import { ExitCode, RunError } from "./errors.ts";
import { readIfPresent } from "./files.ts";

const MAX_MEBIBYTES = 4;
/** The parser calls itself for each level, and would overflow the stack. */
const MAX_DEPTH = 64;

/** Undefined when there is no such file. `name` is how messages call it. */
export function readJsoncText(path: string, name: string): string | undefined {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (stats && !stats.isFile()) throw new RunError(ExitCode.usage, `${name} is not a file.`, "Remove it.");
  if (stats && stats.size > MAX_MEBIBYTES * 1024 * 1024) {
    const hint = "Check that it is the right file. A pattern with * can stand for many ids.";
    throw new RunError(ExitCode.usage, `${name} is larger than the limit of ${MAX_MEBIBYTES} MiB.`, hint);
  }
  const bytes = readIfPresent(path);
  return bytes && decodeText(bytes);
}

/** The objects have no prototype, so `__proto__` is a key like any other. Text with only comments has no value. */
export function parseJsonc(text: string, name: string): { value: unknown } | { error: ParseError } {
  refuseDeepNesting(text, name);
  const errors: ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  return errors[0] ? { error: errors[0] } : { value: tree && getNodeValue(tree) };
}

export function lineAt(text: string, offset: number): number {
  return text.slice(0, offset).split(/\r\n?|\n/).length;
}

/** Counts depth as the parser does: a closing bracket of the wrong kind is skipped and closes nothing. */
export function refuseDeepNesting(text: string, name: string): void {
  const scanner = createScanner(text, true);
  const closers: string[] = [];
  while (scanner.getPosition() < text.length) {
    scanner.scan();
    const token = text[scanner.getTokenOffset()];
    if (token === "{" || token === "[") closers.push(token === "{" ? "}" : "]");
    else if (token === closers.at(-1)) closers.pop();
    if (closers.length <= MAX_DEPTH) continue;
    const message = `${name}:${lineAt(text, scanner.getTokenOffset())} nests brackets more than ${MAX_DEPTH} deep.`;
    throw new RunError(ExitCode.usage, message, "No setting needs that. Correct that line.");
  }
}
