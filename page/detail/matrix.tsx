import type { Entry } from "../../src/schema/page-data.ts";
import { gridOf, matrixOf } from "../catalog/grid.ts";
import { GridTable } from "../catalog/grid-table.tsx";

const MAX_COLUMNS = 8;

export function MatrixGrid({ entry, entries }: { entry: Entry; entries: Entry[] }) {
  if (!entry.matrix) return null;
  const matrix = matrixOf(entry);
  const cells = entries.filter((other) => matrixOf(other) === matrix);
  const grid = gridOf(cells, MAX_COLUMNS);
  if (!grid) return null;
  return (
    <section class="card whole-matrix">
      <h2>
        Matrix <span class="count">{cells.length}</span>
      </h2>
      <GridTable grid={grid} current={entry} />
    </section>
  );
}
