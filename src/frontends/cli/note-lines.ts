import { groupBy } from "../../lib/lists.ts";
import { printable, type Style } from "./style.ts";

const MODULE_PREFIX = /^(:\S+): /;

/** A note that several modules have is shown once, with all their names. */
export function noteLines(notes: string[], style: Style): string[] {
  const byText = groupBy(notes, (note) => note.replace(MODULE_PREFIX, ""));
  return [...byText].map(([text, alike]) => {
    const modules = alike.flatMap((note) => MODULE_PREFIX.exec(note)?.[1] ?? []).join(", ");
    return `${style.yellow("Note")} ${printable(modules ? `${modules}: ${text}` : text)}`;
  });
}
