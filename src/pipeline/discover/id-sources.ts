// An id starts with its preview's package and file name, so those tell which modules it can be in.
import { readFileSync } from "node:fs";
import { basename } from "node:path";
import { decodeText } from "../../lib/decode.ts";
import { unlessUnreadable } from "../../lib/files.ts";
import { type GuessedModule, guessModules } from "./layout.ts";

const PACKAGE = /^\s*package\s+([^\r\n;/]+)/m;

/** Whether `id` contains this file's name. It does not read the file, so it can give a false positive. */
export function namesFile(id: string, path: string): boolean {
  return lettersOf(id).includes(lettersOf(basename(path, ".kt")));
}

/** Guesses the modules that hold these ids. The result is empty if that is every module, or if a file is not found. */
export function guessModulesOf(root: string, ids: string[], variant?: string): GuessedModule[] {
  const all = guessModules(root, variant).filter(({ files }) => files.length > 0);
  const byId = ids.map((id) => all.filter(({ files }) => files.some(({ path }) => startsWithFile(id, path))));
  const found = [...new Set(byId.flat())];
  return found.length === all.length || byId.some((modules) => modules.length === 0) ? [] : found;
}

/** A golden's path has the package, the file and the function, in any layout. */
export function mayBeGoldenOf(id: string, path: string): boolean {
  return path.endsWith(".png") && lettersOf(path).includes(lettersOf(id.replace(/--.*/, "")));
}

export function startsWithFile(id: string, path: string): boolean {
  if (!namesFile(id, path)) return false;
  const text = unlessUnreadable(() => decodeText(readFileSync(path))) ?? "";
  const packageName = PACKAGE.exec(text)?.[1] ?? "";
  return lettersOf(id).startsWith(lettersOf(packageName + basename(path, ".kt")));
}

function lettersOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]/gu, "");
}
