/** Generous widths in ems. Measuring each line with the real fonts would cost a drawing of its own. */
const WIDTHS: [characters: RegExp, ems: number][] = [
  [/[ijl.,:;'|! ]/, 0.28],
  [/[frtI()"-]/, 0.38],
  [/[mwMW@%]/, 0.9],
  [/[A-Z]/, 0.68],
  [/[\u0020-\u1fff]/, 0.58],
];
const OTHER_WIDTH = 1.25;

/** Breaks text into lines no wider than `ems`, at spaces where it can. What does not fit ends in an ellipsis. */
export function wrap(text: string, ems: number, maxLines = Number.POSITIVE_INFINITY): string[] {
  const lines: string[] = [];
  let rest = [...text.replace(/\s+/g, " ").trim()];
  while (rest.length > 0 && lines.length < maxLines) {
    const fitting = countFitting(rest, ems);
    if (fitting === rest.length) return [...lines, rest.join("")];
    if (lines.length === maxLines - 1) return [...lines, `${rest.slice(0, countFitting(rest, ems - 1)).join("")}…`];
    const space = rest.lastIndexOf(" ", fitting);
    lines.push(rest.slice(0, space > 0 ? space : fitting).join(""));
    rest = rest.slice(space > 0 ? space + 1 : fitting);
  }
  return lines;
}

/** How many characters fit. It is at least one, so that wrapping always ends. */
function countFitting(characters: string[], ems: number): number {
  let width = 0;
  for (const [index, character] of characters.entries()) {
    width += WIDTHS.find(([pattern]) => pattern.test(character))?.[1] ?? OTHER_WIDTH;
    if (width > ems) return Math.max(1, index);
  }
  return characters.length;
}
