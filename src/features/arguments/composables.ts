// Finds the composables that `--composable` could name. This reads the sources, so it is for hints and never a verdict.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decodeText } from "../../lib/decode.ts";
import { guessModules } from "../../pipeline/discover/layout.ts";
import { qualifiedName } from "../../pipeline/discover/qualified-name.ts";
import type { SourceFunction } from "../../pipeline/discover/source/types.ts";
import { scanReadableFiles } from "../../pipeline/discover/source-files.ts";
import type { PreviewInfo } from "../../schema/results/preview.ts";
import type { Declaration } from "../../schema/wire/declaration.ts";

const MAX_CALLED = 3;
const CALL = /(?<![\p{L}\p{N}_])\p{Lu}[\p{L}\p{N}_]*(?=\s*[({<])/gu;

export interface SourceComposable extends SourceFunction {
  module: string;
}

type Place = Pick<PreviewInfo, "file" | "line" | "function">;

/** Whether `written` is the declaration's qualified name or a suffix of it. */
export function isNamed(declaration: Declaration, written: string): boolean {
  return `.${qualifiedName(declaration)}`.endsWith(`.${written}`);
}

/** The project's composables with parameters that a preview calls. Those that wrap content, as a theme does, are last. */
export function composablesCalledAt(root: string, place: Place): SourceComposable[] {
  const functions = annotatedFunctions(root);
  const inFile = functions.filter(({ path }) => path === join(root, place.file ?? ""));
  const namesakes = inFile.filter(({ declaration }) => declaration.name === place.function);
  // An edit since the run may have moved it.
  const caller = namesakes.find((found) => found.line === place.line) ?? namesakes[0];
  if (!caller) return [];

  const { line } = caller;
  const end = Math.min(...inFile.map((found) => found.line).filter((start) => start > line));
  const lines = decodeText(readFileSync(caller.path)).split("\n");
  const body = lines.slice(line - 1, end - 1).join("\n");
  const candidates = functions.filter((found) => found !== caller && takesValues(found));
  const called = [...new Set(body.match(CALL))].flatMap((name) => {
    const named = candidates.filter(({ declaration }) => declaration.name === name);
    return (
      named.find(({ declaration }) => declaration.packageName === caller.declaration.packageName) ?? named[0] ?? []
    );
  });
  return called.sort((a, b) => Number(wrapsContent(a)) - Number(wrapsContent(b))).slice(0, MAX_CALLED);
}

/** Suggests what to render in place of a preview that has no parameters. */
export function composableHint(root: string, place: Place): string {
  const flags = composablesCalledAt(root, place).map(({ declaration }) => `--composable ${declaration.name}`);
  return `In its place, name the composable that it calls: ${flags.join(" or ") || "--composable NAME"}.`;
}

export function annotatedFunctions(root: string): SourceComposable[] {
  const modules = new Map(guessModules(root).flatMap(({ path, files }) => files.map((file) => [file.path, path])));
  return scanReadableFiles([...modules.keys()]).map((found) => ({ ...found, module: modules.get(found.path) ?? ":" }));
}

/** The source scan keeps no annotation but previews, so a composable is known by its capital letter. */
export function takesValues({ declaration, needsReceiver }: SourceFunction): boolean {
  const { name, parameters } = declaration;
  return /^\p{Lu}/u.test(name) && !needsReceiver && parameters.some(({ type }) => type !== "Function");
}

function wrapsContent({ declaration }: SourceFunction): boolean {
  return declaration.parameters.some(({ name, type }) => name === "content" && type === "Function");
}
