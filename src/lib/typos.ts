import { closest, distance } from "fastest-levenshtein";

const MAX_TYPO_DISTANCE = 3;

/** The known word that `written` is a typo of. A short word is near every other, so it is allowed fewer edits. */
export function likelyMeant(written: string, known: string[]): string | undefined {
  const respelled = known.find((word) => lettersOf(word) === lettersOf(written));
  if (respelled || known.length === 0) return respelled;
  const nearest = closest(written, known);
  const allowed = Math.min(Math.floor(written.length / 2), MAX_TYPO_DISTANCE);
  return distance(written, nearest) <= allowed ? nearest : undefined;
}

/** The same for camelCase, snake_case and kebab-case. */
function lettersOf(word: string): string {
  return word.toLowerCase().replace(/[-_\s]/g, "");
}
