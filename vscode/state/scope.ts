import type { SharedOptions } from "../../src/schema/options/shared.ts";
import type { PreviewInfo } from "../../src/schema/results/preview.ts";
import { idPartOf } from "./titles.ts";

/** What the panel shows: one file, or the whole project if `file` is absent. */
export interface Scope {
  root: string;
  /** Relative to the root. */
  file?: string;
}

/** One preview function, at its line in the saved file. */
export interface Target extends Required<Scope> {
  function: string;
  line: number;
}

export type ExactSelection = Required<Pick<SharedOptions, "module" | "platform" | "id">>;

export function isInScope(preview: Pick<PreviewInfo, "file">, { file }: Scope): boolean {
  return file === undefined || preview.file === file;
}

export function isOfTarget(preview: PreviewInfo, target: Target): boolean {
  return preview.file === target.file && preview.function === target.function && preview.line === target.line;
}

export function isSameScope(a: Scope | undefined, b: Scope): boolean {
  return a?.root === b.root && a.file === b.file;
}

/**
 * Selects a file's previews by the prefix of their ids, since the sources alone do not give every id, such as those
 * from a library's multipreview. The prefix may match other files too, so never use this to write goldens.
 */
export function selectionOf({ file }: Scope, listed: PreviewInfo[]): Pick<SharedOptions, "module" | "filter"> {
  if (file === undefined) return {};
  const name = `${idPartOf(file)}.`;
  const [first] = listed;
  if (!first) return { filter: name };
  return { module: [first.module], filter: first.id.slice(0, first.id.indexOf(name) + name.length) };
}

/** Exactly these previews, as one selection for each module and platform. */
export function exactSelections(previews: PreviewInfo[]): ExactSelection[] {
  const groups = new Map<string, ExactSelection>();
  for (const { module, platform, id } of previews) {
    const group = groups.get(`${module}/${platform}`) ?? { module: [module], platform, id: [] };
    group.id.push(id);
    groups.set(`${module}/${platform}`, group);
  }
  return [...groups.values()];
}
