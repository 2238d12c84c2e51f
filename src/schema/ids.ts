// Reading the parts of a preview's id. src/pipeline/plan/ids.ts makes the ids.

/** Comes before the label of a matrix cell. No other part of an id can hold it. */
export const VARIATION_MARK = "@";

/** The id that a preview has with no matrix, and the label of its variation, which is empty if it has none. */
export function splitId(id: string): { plain: string; varied: string } {
  const [plain = "", ...varied] = id.split(VARIATION_MARK);
  return { plain, varied: varied.join(VARIATION_MARK) };
}

/** Whether `id` is that of a provider's value of the preview `plainId`. */
export function isValueId(id: string, plainId: string): boolean {
  return id.startsWith(plainId) && /^_\d+(-.*)?$/.test(id.slice(plainId.length));
}

/** The id that all the values of a provider share. A preview with a provider always has a hash before the index. */
export function withoutValue(id: string): string {
  return id.replace(/(?<=-[0-9a-f]{6})_\d+(-[^@]*)?(?=@|$)/, "");
}
