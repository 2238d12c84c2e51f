import type { Entry } from "../../src/schema/page-data.ts";
import { keyOf } from "../../src/schema/results/previews.ts";
import { statusOf } from "../state/entries.ts";
import { linkTo } from "../state/route.ts";
import { type Grid, placeLabel } from "./grid.ts";
import { Thumbnail } from "./thumbnail.tsx";

export function GridTable({ grid: { columns, rows }, current }: { grid: Grid; current?: Entry }) {
  const hasRowLabels = rows.some(({ label }) => label);
  return (
    <table class="matrix">
      <thead>
        <tr>
          {hasRowLabels && <td class="corner" />}
          {columns.map((column) => (
            <th key={column} scope="col" title={column}>
              <span class="clipped">{column || "Image"}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, cells }) => (
          <tr key={label}>
            {hasRowLabels && <th scope="row">{label}</th>}
            {cells.map((entry, index) => (
              <td key={columns[index]}>{entry && <Cell entry={entry} isCurrent={entry === current} />}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Cell({ entry, isCurrent }: { entry: Entry; isCurrent: boolean }) {
  return (
    <a
      class="tile"
      href={linkTo({ preview: keyOf(entry) })}
      title={entry.id}
      aria-label={`${placeLabel(entry)}: ${statusOf(entry)}`}
      aria-current={isCurrent}
    >
      <Thumbnail entry={entry} />
      <span class="dot" data-status={statusOf(entry)} />
    </a>
  );
}
