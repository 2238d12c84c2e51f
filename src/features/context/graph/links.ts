import type { IndexedFile } from "../facts.ts";
import type { Located, Symbols } from "./symbols.ts";

/** The files that `file` uses, each weighted by the number of names that lead there. */
export function linksOf(file: IndexedFile, symbols: Symbols): Map<IndexedFile, number> {
  const weights = new Map<IndexedFile, number>();
  const link = (targets: Located[]): void => {
    for (const target of targets) {
      if (target.file !== file) weights.set(target.file, (weights.get(target.file) ?? 0) + 1 / targets.length);
    }
  };

  const names = new Set(file.facts.declarations.flatMap((declaration) => declaration.names ?? []));
  for (const [name, path] of file.facts.imports) {
    link(symbols.imported(path, file));
    names.delete(name);
    names.delete(`.${name}`);
  }
  // A file's own names are not links, except that an `actual` declaration links to its `expect`.
  for (const { name, owner, modifiers } of file.facts.declarations) {
    if (owner === undefined && !modifiers.includes("actual")) names.delete(name);
  }
  for (const name of names) link(symbols.resolve(name, file));
  // A star import can name a class, as in `import app.Screen.*`.
  for (const path of file.facts.starImports) link(symbols.imported(path, file));
  return weights;
}
