const RIGHT_TO_LEFT_SCRIPTS = new Set(["Arab", "Hebr", "Thaa", "Nkoo", "Syrc", "Adlm", "Rohg", "Mand", "Samr"]);

/** Turns a resource qualifier (`fr`, `fr-rFR`, `b+sr+Latn`) into a language tag. Studio takes no other spelling. */
export function parseLocale(qualifier: string): string | undefined {
  const [, language, region] = /^([a-z]{2,3})(?:-r([a-z]{2}))?$/i.exec(qualifier) ?? [];
  if (language) return region ? `${language.toLowerCase()}-${region.toUpperCase()}` : language.toLowerCase();
  const isTag = /^b\+[a-z]{2,3}(\+[a-z]{4})?(\+([a-z]{2}|\d{3}))?$/i.test(qualifier);
  return isTag ? qualifier.slice(2).replaceAll("+", "-") : undefined;
}

export function isRightToLeft(tag: string): boolean {
  return RIGHT_TO_LEFT_SCRIPTS.has(new Intl.Locale(tag).maximize().script ?? "");
}
