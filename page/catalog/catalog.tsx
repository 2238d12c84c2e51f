import { useMemo, useRef } from "preact/hooks";
import type { Entry } from "../../src/schema/page-data.ts";
import { keyOf, sourcePlace } from "../../src/schema/results/previews.ts";
import { Badge } from "../shell/controls.tsx";
import { Filters } from "../shell/filters.tsx";
import { VirtualList } from "../shell/virtual-list.tsx";
import { useSize } from "../state/hooks.ts";
import type { Review } from "../state/review.ts";
import { linkTo, NO_FILTERS, type Route } from "../state/route.ts";
import { fullLabel, type Grid, plainLabel } from "./grid.ts";
import { GridTable } from "./grid-table.tsx";
import { entriesIn, heightOf, layOut, type Row } from "./rows.ts";
import { Summary } from "./summary.tsx";
import { Thumbnail } from "./thumbnail.tsx";

const MIN_COLUMN_WIDTH = 250;

interface Props {
  shown: Entry[];
  route: Route;
  review: Review;
  /** The preview that was open before. */
  returnTo?: Entry;
}

export function Catalog({ shown, route, review, returnTo }: Props) {
  const main = useRef<HTMLElement>(null);
  const columns = Math.max(2, Math.floor(useSize(main).width / MIN_COLUMN_WIDTH));
  const rows = useMemo(() => layOut(shown, columns), [shown, columns]);
  const holdsLastSeen = (row: Row): boolean => returnTo !== undefined && entriesIn(row).includes(returnTo);
  // A new search starts at the top, not at the preview that was open before it.
  const isListUnchanged = useRef(shown).current === shown;

  return (
    <main class="catalog" ref={main} style={{ "--columns": String(columns) }}>
      <VirtualList
        rows={rows}
        heightOf={heightOf}
        renderRow={renderRow}
        reveal={isListUnchanged ? rows.findIndex(holdsLastSeen) : -1}
      >
        <Summary shown={shown} review={review} />
        {route.preview && (
          <p class="notice" data-status="changed">
            This run has no preview {route.preview}.
          </p>
        )}
        {review.entries.length > 0 && <Filters entries={review.entries} route={route} />}
        {shown.length === 0 && review.entries.length > 0 && (
          <p class="empty">
            No preview matches. <a href={linkTo(NO_FILTERS)}>Clear the search and filters</a>
          </p>
        )}
      </VirtualList>
    </main>
  );
}

function renderRow(row: Row) {
  if ("heading" in row) {
    return (
      <h2 class="section">
        <span class="clipped">{row.heading}</span> <span class="count">{row.count.toLocaleString("en-US")}</span>
      </h2>
    );
  }
  if ("grid" in row) return <GridCard grid={row.grid} />;
  return (
    <div class="cards">
      {row.cards.map((variants) => (
        <Card key={variants.map(keyOf).join()} variants={variants} />
      ))}
    </div>
  );
}

function GridCard({ grid }: { grid: Grid }) {
  const { first } = grid;
  const facts = [sourcePlace(first).split("/").at(-1), plainLabel(first), first.platform, grid.shared];
  return (
    <div class="card matrix-card">
      <h3 class="clipped">{first.function}</h3>
      <p class="clipped muted" title={sourcePlace(first)}>
        {facts.filter(Boolean).join(" · ")}
      </p>
      <GridTable grid={grid} />
    </div>
  );
}

function Card({ variants }: { variants: Entry[] }) {
  const [first] = variants;
  if (!first) return null;
  const hasBothPlatforms = variants.some(({ platform }) => platform !== first.platform);
  return (
    <div class="card" style={{ gridColumn: `span ${variants.length}` }}>
      <h3 class="clipped">{first.function}</h3>
      <p class="clipped muted" title={sourcePlace(first)}>
        {sourcePlace(first).split("/").at(-1)}
      </p>
      <div class="tiles">
        {variants.map((entry) => (
          <a key={keyOf(entry)} class="tile" href={linkTo({ preview: keyOf(entry) })} title={entry.id}>
            <Thumbnail entry={entry} />
            <span class="spread">
              <span class="clipped">
                {fullLabel(entry)}
                {hasBothPlatforms && ` · ${entry.platform}`}
              </span>
              <Badge entry={entry} />
            </span>
          </a>
        ))}
      </div>
    </div>
  );
}
