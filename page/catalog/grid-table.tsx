import type { Entry } from "../../src/schema/page-data.ts";
import { addressOf, statusOf } from "../state/entries.ts";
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
              <span class="caption">{column || "Image"}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, cells }) => (
          <tr key={label}>
            {hasRowLabels && <th scope="row">{label}</th>}
            {cells.map((entry, index) => (
              <td key={columns[index]}>{entry && <Cell entry={entry} current={current} />}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function Cell({ entry, current }: { entry: Entry; current?: Entry }) {
  return (
    <a
      class="tile"
      href={linkTo({ preview: addressOf(entry) })}
      title={entry.id}
      aria-label={`${placeLabel(entry)}: ${statusOf(entry)}`}
      aria-current={entry === current}
      // Beside an open preview, j and k reach the other cells.
      tabIndex={current && entry !== current ? -1 : undefined}
    >
      <Thumbnail entry={entry} />
      <span class="dot" data-status={statusOf(entry)} />
    </a>
  );
}
