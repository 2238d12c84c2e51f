const MAX_LABEL_LENGTH = 40;

/** A user's text as a part of an id. Changing this renames goldens. */
export function slug(text: string): string {
  const dashed = text.replace(/[^\p{L}\p{M}\p{N}_.]+/gu, "-");
  return [...dashed].slice(0, MAX_LABEL_LENGTH).join("").replace(/^-|-$/g, "");
}
