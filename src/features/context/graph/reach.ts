import { type Declaration, type IndexedFile, isComposable } from "../facts.ts";
import type { Located, Symbols } from "./symbols.ts";

/** Finds every function that `starts` may call, including themselves. When in doubt, a function counts as reached. */
export function reachedFrom(starts: Located[], files: IndexedFile[], symbols: Symbols): Set<Declaration> {
  const members = composableMembers(files);
  const reached = new Set<Declaration>();
  const waiting = [...starts];
  for (let next = waiting.pop(); next; next = waiting.pop()) {
    const { file, declaration } = next;
    if (reached.has(declaration)) continue;
    reached.add(declaration);
    const { calls = [], names = [] } = declaration;
    const called = new Set([declaration.name, ...calls.map(({ name }) => name)]);
    for (const call of calls) waiting.push(...symbols.callees(call, file), ...(members.get(call.name) ?? []));
    // Called names are skipped, including the function's own, so that they do not lead to unrelated overloads.
    for (const name of names.filter((it) => !called.has(it.replace(/^\./, "")))) {
      waiting.push(...symbols.resolve(name, file));
    }
  }
  return reached;
}

/** Indexes member composables by name alone, since the type of a receiver is not known. */
function composableMembers(files: IndexedFile[]): Map<string, Located[]> {
  const members = new Map<string, Located[]>();
  for (const file of files) {
    for (const declaration of file.facts.declarations.filter((it) => it.owner !== undefined && isComposable(it))) {
      members.set(declaration.name, [...(members.get(declaration.name) ?? []), { file, declaration }]);
    }
  }
  return members;
}
