const WORD = /(?:[^\s"']+|"[^"]*"|'[^']*')+/g;
const QUOTED = /"([^"]*)"|'([^']*)'/g;

/**
 * Splits at white space. Quotes group words, and nothing is expanded.
 * @param {string} text
 * @returns {string[]}
 */
export function splitWords(text) {
  if (/["']/.test(text.replace(QUOTED, ""))) throw new Error(`A quote is not closed in ${JSON.stringify(text)}.`);
  return (text.match(WORD) ?? []).map((word) => word.replace(QUOTED, "$1$2"));
}
