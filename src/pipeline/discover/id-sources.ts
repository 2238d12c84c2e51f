// An id starts with its preview's package and file name, so those tell which modules it can be in.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { decodeText } from "../../lib/decode.ts";
import { unlessUnreadable } from "../../lib/files.ts";
import { type GuessedModule, guessModules } from "./layout.ts";

const PACKAGE = /^\s*package\s+([^\r\n;/]+)/m;

/** Whether `id` has this file's name in it. It needs no reading, and errs towards yes. */
export function namesFile(id: string, path: string): boolean {
  return lettersOf(id).includes(lettersOf(basename(path, ".kt")));
}

/** The modules that have the files of these ids. None if that leaves no module out, or if a file is not found. */
export function guessModulesOf(root: string, ids: string[], variant?: string): GuessedModule[] {
  const all = guessModules(root, variant).filter(({ files }) => files.length > 0);
  const byId = ids.map((id) => all.filter(({ files }) => files.some(({ path }) => startsWithFile(id, path))));
  const found = [...new Set(byId.flat())];
  return found.length === all.length || byId.some((modules) => modules.length === 0) ? [] : found;
}

function startsWithFile(id: string, path: string): boolean {
  if (!namesFile(id, path)) return false;
  const text = unlessUnreadable(() => decodeText(readFileSync(path))) ?? "";
  const packageName = PACKAGE.exec(text)?.[1] ?? "";
  return lettersOf(id).startsWith(lettersOf(packageName + basename(path, ".kt")));
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, "");
}
