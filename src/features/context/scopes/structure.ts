import { plural } from "../../../lib/text.ts";
import { type Declaration, isComposable, isPublic } from "../facts.ts";
import type { Entry, Listing } from "../fit.ts";
import type { RankedFile } from "../graph/ranking.ts";
import { fileEntry, title, type View } from "./view.ts";

const SHOWN_ANNOTATIONS = ["Composable", "Stable", "Immutable"];

export function structureScope({ ranked, linesPerFile }: View): Listing {
  const heading = `Structure: ${plural(ranked.length, "Kotlin file")}, the most central first (average score 1)`;
  function* entries(): Iterable<Entry> {
    for (const file of ranked) yield signaturesEntry(file, linesPerFile);
  }
  return { title: title(heading), entries: entries(), count: ranked.length };
}

export function signaturesEntry(ranked: RankedFile, linesPerFile: number): Entry {
  // An override repeats what its supertype says.
  const all = ranked.file.facts.declarations.filter(
    (it) => isPublic(it) && (isComposable(it) || !it.modifiers.includes("override")),
  );
  const chosen = new Set(all.toSorted((a, b) => detailOf(a) - detailOf(b)).slice(0, shareOf(ranked, linesPerFile)));
  const lines = all
    .filter((declaration) => chosen.has(declaration))
    .map((declaration) => ({ text: "  ".repeat(depthOf(declaration)) + annotatedSignature(declaration) }));
  return { ...fileEntry(ranked, lines), hiddenLines: all.length - lines.length };
}

export function shareOf({ nearness }: RankedFile, linesPerFile: number): number {
  return nearness === "focus" ? Number.POSITIVE_INFINITY : linesPerFile;
}

export function annotatedSignature({ annotations, signature }: Declaration, shown = SHOWN_ANNOTATIONS): string {
  return [...annotations.filter((name) => shown.includes(name)).map((name) => `@${name}`), signature].join(" ");
}

/** Ranks what to drop first when not everything fits: properties, then members, then top-level declarations. */
function detailOf(declaration: Declaration): number {
  const isProperty = declaration.kind === "val" || declaration.kind === "var";
  return depthOf(declaration) + (isProperty ? 2 : 0);
}

function depthOf({ owner }: Declaration): number {
  return owner?.split(".").length ?? 0;
}
