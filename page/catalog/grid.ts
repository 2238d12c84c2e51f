// Lays the images of one matrix out in rows and columns.
import type { Entry } from "../../src/schema/page-data.ts";
import { familyOf, variantLabel } from "../state/entries.ts";

const VALUE_LABELS: Record<string, (value: string) => string> = {
  width: (dp) => `${dp} dp wide`,
  height: (dp) => `${dp} dp high`,
  fontScale: (scale) => `font ${Math.round(Number(scale) * 100)}%`,
};

export interface Grid {
  /** Any one of its images. */
  first: Entry;
  /** The label of the axes that have only one value. */
  shared: string;
  columns: string[];
  /** A cell is undefined where its image is not among those given. */
  rows: { label: string; cells: (Entry | undefined)[] }[];
}

/** A key that all the images of one matrix share. */
export function matrixOf(entry: Entry): string {
  return [familyOf(entry), entry.platform, entry.id.replace(/@.*/, "")].join("\n");
}

/** The label that distinguishes an image from its function's other variants, including its position in a matrix. */
export function fullLabel(entry: Entry): string {
  return entry.matrix ? [plainLabel(entry), placeLabel(entry)].filter(Boolean).join(" · ") : variantLabel(entry);
}

/** The label that distinguishes a matrix from its function's other matrices. It may be empty. */
export function plainLabel(entry: Entry): string {
  const label = variantLabel({ ...entry, id: entry.id.replace(/@.*/, "") });
  return label === "Default" ? "" : label;
}

export function placeLabel({ matrix = {} }: Entry, axes = Object.keys(matrix)): string {
  const labelOf = (axis: string, value = ""): string => VALUE_LABELS[axis]?.(value) ?? value;
  return axes.map((axis) => labelOf(axis, matrix[axis])).join(" · ");
}

/** The axes on which these images differ. */
export function variedAxes(entries: Entry[]): string[] {
  const axes = new Set(entries.flatMap(({ matrix = {} }) => Object.keys(matrix)));
  return [...axes].filter((axis) => placesOn(entries, [axis]).length > 1);
}

/** The last axes become columns, as long as they fit and the grid stays roughly square. */
export function gridOf(entries: Entry[], maxColumns: number): Grid | undefined {
  const axes = variedAxes(entries);
  const [first] = entries;
  if (!first || axes.length === 0) return undefined;

  let across: string[] = [];
  for (const axis of axes.toReversed()) {
    const count = placesOn(entries, [axis, ...across]).length;
    const isBalanced = across.length === 0 || count * count <= 2 * entries.length;
    if (count <= maxColumns && isBalanced) across = [axis, ...across];
  }
  const down = axes.filter((axis) => !across.includes(axis));
  const columns = placesOn(entries, across);
  const byPlace = new Map(entries.map((entry) => [`${placeLabel(entry, down)}\n${placeLabel(entry, across)}`, entry]));
  const rows = placesOn(entries, down).map((label) => ({
    label,
    cells: columns.map((column) => byPlace.get(`${label}\n${column}`)),
  }));
  const fixed = Object.keys(first.matrix ?? {}).filter((axis) => !axes.includes(axis));
  return { first, shared: placeLabel(first, fixed), columns, rows };
}

function placesOn(entries: Entry[], axes: string[]): string[] {
  return [...new Set(entries.map((entry) => placeLabel(entry, axes)))];
}
