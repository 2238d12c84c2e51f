import { type Entry, needsAttention } from "../../src/report/page-data.ts";
import { families, inReviewOrder } from "../state/entries.ts";

/** A heading, or a line of cards. Each card holds variants of one function. */
export type Row = { heading: string; count: number } | { cards: Entry[][] };

export function heightOf(row: Row): number {
  return "heading" in row ? 48 : 320;
}

export function layOut(entries: Entry[], columns: number): Row[] {
  const ordered = inReviewOrder(entries);
  const others = ordered.filter((entry) => !needsAttention(entry));
  const modules = [...new Set(others.map(({ module }) => module))];
  const ofModule = (module: string): Row[] => {
    const heading = modules.length > 1 || module !== ":" ? module : "Catalog";
    return section(
      heading,
      others.filter((entry) => entry.module === module),
      columns,
    );
  };
  return [...section("Needs attention", ordered.filter(needsAttention), columns), ...modules.flatMap(ofModule)];
}

function section(heading: string, entries: Entry[], columns: number): Row[] {
  if (entries.length === 0) return [];
  const rows: Row[] = [{ heading, count: entries.length }];
  let cards: Entry[][] = [];
  for (const family of families(entries)) {
    for (let start = 0; start < family.length; start += columns) {
      const card = family.slice(start, start + columns);
      if (cards.flat().length + card.length > columns) {
        rows.push({ cards });
        cards = [];
      }
      cards.push(card);
    }
  }
  return [...rows, { cards }];
}
