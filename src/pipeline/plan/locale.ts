import { capitalize } from "../../lib/text.ts";

/** Pseudo-locales are also accepted as language tags, which is how they are usually written. */
const PSEUDO_LOCALES = ["en-XA", "ar-XB"];
const RIGHT_TO_LEFT_SCRIPTS = new Set(["Arab", "Hebr", "Thaa", "Nkoo", "Syrc", "Adlm", "Rohg", "Mand", "Samr"]);

/** Turns a resource qualifier (`fr`, `fr-rFR`, `b+sr+Latn`) into a language tag. Studio takes no other spelling. */
export function parseLocale(qualifier: string): string | undefined {
  if (PSEUDO_LOCALES.includes(qualifier)) return qualifier;
  const [, language, region] = /^([a-z]{2,3})(?:-r([a-z]{2}))?$/i.exec(qualifier) ?? [];
  if (language) return region ? `${language.toLowerCase()}-${region.toUpperCase()}` : language.toLowerCase();
  const isTag = /^b\+[a-z]{2,3}(\+[a-z]{4})?(\+([a-z]{2}|\d{3}))?$/i.test(qualifier);
  return isTag ? qualifier.slice(2).replaceAll("+", "-") : undefined;
}

/**
 * Normalises a tag or a qualifier, in any case. Ids contain the result, so it avoids `Intl`'s canonical form, which
 * changes between versions of Node.js.
 */
export function toLanguageTag(text: string): string | undefined {
  const tag = parseLocale(text) ?? text.replaceAll("_", "-");
  const [, language, script, region] = /^([a-z]{2,3})(?:-([a-z]{4}))?(?:-([a-z]{2}|\d{3}))?$/i.exec(tag) ?? [];
  if (!language) return undefined;
  const parts = [language.toLowerCase(), script && capitalize(script.toLowerCase()), region?.toUpperCase()];
  return parts.filter(Boolean).join("-");
}

export function toQualifier(tag: string): string {
  return /^[a-z]+(-[A-Z]{2})?$/.test(tag) ? tag.replace("-", "-r") : `b+${tag.replaceAll("-", "+")}`;
}

export function isRightToLeft(tag: string): boolean {
  return RIGHT_TO_LEFT_SCRIPTS.has(new Intl.Locale(tag).maximize().script ?? "");
}
