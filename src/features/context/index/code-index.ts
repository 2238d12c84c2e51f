import { readFileSync } from "node:fs";
import { join, sep } from "node:path";
import { unlessUnreadable } from "../../../lib/files.ts";
import { listFolder } from "../../../lib/folders.ts";
import { matchesPattern } from "../../../lib/patterns.ts";
import { compareText } from "../../../lib/text.ts";
import { type GuessedModule, guessModules } from "../../../pipeline/discover/layout.ts";
import { kotlinFilesUnder } from "../../../pipeline/discover/source-files.ts";
import type { RunContext } from "../../../runtime/context.ts";
import { IndexedFile } from "../facts.ts";
import { Cache, contentKey } from "./cache.ts";
import { type Content, FactStore } from "./fact-store.ts";

export interface CodeIndex {
  root: string;
  modules: GuessedModule[];
  /** Sorted by path. */
  files: IndexedFile[];
  parsed: number;
  cache: Cache;
  /** Changes whenever a source file does, or the choice of them. */
  fingerprint: string;
}

export interface IndexRequest {
  root: string;
  variant: string | undefined;
  exclude: string[];
  /** Files from the root that are wanted even if they are tests or excluded. */
  extra: string[];
}

interface Source extends Content {
  path: string;
  module: string;
}

/** Reads every file on every call. Times and sizes can stay the same through an edit or a checkout; content cannot. */
export async function openIndex(request: IndexRequest, context: RunContext): Promise<CodeIndex> {
  const { root, exclude, extra } = request;
  const modules = guessModules(root, request.variant).sort((a, b) => compareText(a.path, b.path));
  // Paths are sliced and concatenated, since `relative` and `join` would take a tenth of a cached call's time.
  const prefix = join(root, sep);
  const owners = new Map<string, string>();
  for (const module of modules) {
    for (const path of sourcesOf(root, module)) owners.set(path.slice(prefix.length).replaceAll(sep, "/"), module.path);
  }
  for (const path of extra.filter((it) => it.endsWith(".kt") && !owners.has(it))) {
    owners.set(path, modules.findLast((module) => join(root, path).startsWith(folderOf(root, module)))?.path ?? ":");
  }

  const all = [...owners].flatMap(([path, module]): Source[] => {
    const bytes = unlessUnreadable(() => readFileSync(prefix + path));
    return bytes ? [{ path, module, bytes, key: contentKey(bytes) }] : [];
  });
  const sources = all
    .filter(({ path, module }) => extra.includes(path) || !isExcluded(path, module, exclude))
    .sort((a, b) => compareText(a.path, b.path));

  const cache = new Cache(root);
  const store = new FactStore(cache);
  const parsed = await store.add(sources, context);
  const files = sources.map(({ path, module, key }) => new IndexedFile(path, module, key, store.get(key)));
  // An excluded file counts too, since it may hold a constant or a multipreview that the others use.
  const fingerprint = contentKey(JSON.stringify([all.map(({ key }) => key), sources.map(({ path }) => path), modules]));
  return { root, modules, files, parsed, cache, fingerprint };
}

export function folderOf(root: string, { path }: GuessedModule): string {
  return join(root, ...path.split(":"));
}

/** A pattern names a module, or a file or folder at any depth; with a leading slash, only from the root. */
export function isExcluded(path: string, module: string, patterns: string[]): boolean {
  return patterns.some((written) => {
    if (written.startsWith(":")) return matchesPattern(written, module) || matchesPattern(`${written}:*`, module);
    const plain = written.replaceAll("\\", "/").replace(/^\.\//, "/").replace(/\/$/, "");
    // In a glob, two stars between slashes also stand for no folder at all.
    const pattern = plain.replace(/^\*\*\//, "").replaceAll("/**/", "/*");
    const anchored = pattern.startsWith("/") ? pattern : `*/${pattern}`;
    return matchesPattern(anchored, `/${path}`) || matchesPattern(`${anchored}/*`, `/${path}`);
  });
}

/** Lists a module's sources, including source sets that no renderer compiles, such as `iosMain`. */
export function sourcesOf(root: string, module: GuessedModule): string[] {
  const src = join(folderOf(root, module), "src");
  const paths = module.files.map(({ path }) => path);
  const others = listFolder(src)
    .folders.filter((name) => name.endsWith("Main"))
    .map((name) => join(src, name))
    .filter((folder) => !paths.some((path) => path.startsWith(folder)));
  return [...paths, ...others.flatMap((folder) => kotlinFilesUnder(folder))];
}
