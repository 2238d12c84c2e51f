// Which previews a name means.

import { distance } from "fastest-levenshtein";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { isValueId } from "../../schema/ids.ts";
import type { PreviewInfo } from "../../schema/results/preview.ts";
import { sourcePlace } from "../../schema/results/previews.ts";

const MAX_CANDIDATES = 10;

/** Finds the previews whose whole id or function name is `name`. */
export function exactMatches<T extends PreviewInfo>(previews: T[], name: string): T[] {
  const lower = name.toLowerCase();
  const tests: ((preview: T) => boolean)[] = [
    // This is tested before the id, since it is also the id of a bare `@Preview` whose function may have others.
    (preview) => functionPath(preview) === name,
    ({ id }) => id === name,
    (preview) => preview.function === name,
    (preview) => preview.function.toLowerCase() === lower,
  ];
  const found = tests.map((test) => previews.filter(test)).find((matches) => matches.length > 0);
  // The source scan does not list a provider's values, whose ids add a number to the preview's.
  return found ?? previews.filter(({ id }) => isValueId(name, id)).map((preview) => ({ ...preview, id: name }));
}

/** A part of a function's name wins over a part of its package or file. */
export function partialMatches<T extends PreviewInfo>(previews: T[], name: string): T[] {
  const hasIt = (text: string): boolean => text.toLowerCase().includes(name.toLowerCase());
  const byFunction = previews.filter((preview) => hasIt(preview.function));
  return byFunction.length > 0 ? byFunction : previews.filter(({ id }) => hasIt(id));
}

/** The start of the id, which the previews of one function share. */
export function functionPath({ id }: PreviewInfo): string {
  return id.replace(/(--|@).*/s, "");
}

/** Throws an error that lists the candidates, unless all the matches belong to one function. */
export function requireOneFunction(matches: PreviewInfo[], name: string): void {
  const functions = firstOfEachFunction(matches);
  if (functions.length < 2) return;
  const hint = "Give one of these, and module if it is in several.";
  throw new RunError(ExitCode.usage, listing(`"${name}" matches ${functions.length} functions:`, functions), hint);
}

export function unknownName(previews: PreviewInfo[], name: string): RunError {
  const hint =
    "For a composable, cp_render_batch with shows gives the previews that compose it. " +
    "If it has none, call cp_render with its name and args: {}.";
  if (previews.length === 0) return new RunError(ExitCode.noMatch, "There are no previews here.", hint);
  const gap = (preview: PreviewInfo): number => {
    const spellings = [preview.id, preview.function, preview.function.replace(/Preview/, "")];
    return Math.min(...spellings.map((spelling) => distance(spelling.toLowerCase(), name.toLowerCase())));
  };
  const nearest = firstOfEachFunction(previews).sort((a, b) => gap(a) - gap(b));
  return new RunError(ExitCode.noMatch, listing(`No preview matches "${name}". The nearest are:`, nearest), hint);
}

function firstOfEachFunction(previews: PreviewInfo[]): PreviewInfo[] {
  return [...new Map(previews.map((preview) => [`${preview.module} ${functionPath(preview)}`, preview])).values()];
}

function listing(heading: string, candidates: PreviewInfo[]): string {
  const lines = candidates.slice(0, MAX_CANDIDATES).map((it) => `  ${functionPath(it)} (${sourcePlace(it)})`);
  const rest = candidates.length - lines.length;
  return [heading, ...lines, ...(rest > 0 ? [`  and ${rest} more; cp_list_previews lists them all`] : [])].join("\n");
}
