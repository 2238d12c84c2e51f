import { groupBy } from "../../src/lib/lists.ts";
import type { Entry } from "../../src/schema/page-data.ts";
import { families, inReviewOrder, isOpen } from "../state/entries.ts";
import { type Grid, gridOf, matrixOf, variedAxes } from "./grid.ts";

/** A longer grid is cut into several, so that only those in view are in the DOM. */
const MAX_GRID_ROWS = 8;

/** A heading, or a line of cards, or a matrix. Each card holds variants of one function. */
export type Row = { heading: string; count: number } | { cards: Entry[][] } | { grid: Grid };

export function heightOf(row: Row): number {
  if ("grid" in row) return 108 + 140 * row.grid.rows.length;
  return "heading" in row ? 48 : 320;
}

export function entriesIn(row: Row): (Entry | undefined)[] {
  if ("grid" in row) return row.grid.rows.flatMap(({ cells }) => cells);
  return "cards" in row ? row.cards.flat() : [];
}

export function layOut(entries: Entry[], columns: number): Row[] {
  const ordered = inReviewOrder(entries);
  const others = ordered.filter((entry) => !isOpen(entry));
  const modules = [...new Set(others.map(({ module }) => module))];
  const ofModule = (module: string): Row[] => {
    const heading = modules.length > 1 || module !== ":" ? module : "Catalog";
    return section(
      heading,
      others.filter((entry) => entry.module === module),
      columns,
    );
  };
  return [...section("Needs attention", ordered.filter(isOpen), columns), ...modules.flatMap(ofModule)];
}

function section(heading: string, entries: Entry[], columns: number): Row[] {
  if (entries.length === 0) return [];
  const rows: Row[] = [{ heading, count: entries.length }];
  let cards: Entry[][] = [];
  const endLine = (): void => {
    if (cards.length > 0) rows.push({ cards });
    cards = [];
  };
  for (const variants of families(entries)) {
    const matrices = matricesIn(variants);
    if (matrices.length > 0) endLine();
    rows.push(...matrices.flatMap((cells) => gridRows(cells, columns)));

    const inGrids = new Set(matrices.flat());
    const family = variants.filter((entry) => !inGrids.has(entry));
    for (let start = 0; start < family.length; start += columns) {
      const card = family.slice(start, start + columns);
      if (cards.flat().length + card.length > columns) endLine();
      cards.push(card);
    }
  }
  endLine();
  return rows;
}

/** Finds the matrices that need a grid. Images that differ on only one axis are shown as a line of cards. */
function matricesIn(family: Entry[]): Entry[][] {
  const inMatrices = family.filter(({ matrix }) => matrix);
  const matrices = groupBy(inMatrices, matrixOf);
  return [...matrices.values()].filter((cells) => variedAxes(cells).length > 1);
}

function gridRows(cells: Entry[], columns: number): Row[] {
  // A cell needs half the width of a card.
  const grid = gridOf(cells, 2 * columns);
  if (!grid) return [];
  return Array.from({ length: Math.ceil(grid.rows.length / MAX_GRID_ROWS) }, (_, part) => ({
    grid: { ...grid, rows: grid.rows.slice(part * MAX_GRID_ROWS, (part + 1) * MAX_GRID_ROWS) },
  }));
}
