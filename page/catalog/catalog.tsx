import { useEffect, useMemo, useRef } from "preact/hooks";
import type { Entry } from "../../src/schema/page-data.ts";
import { sourcePlace } from "../../src/schema/results/previews.ts";
import { Badge } from "../shell/controls.tsx";
import { Filters } from "../shell/filters.tsx";
import { VirtualList } from "../shell/virtual-list.tsx";
import { captionOf } from "../state/captions.ts";
import { addressOf, isFolded } from "../state/entries.ts";
import { type ElementRef, useSize } from "../state/hooks.ts";
import type { Review } from "../state/review.ts";
import { linkTo, NO_FILTERS, type Route } from "../state/route.ts";
import { type Grid, plainLabel } from "./grid.ts";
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

/** Outlives the catalog, which is not on the page while a preview is open. */
let lastPlace = { filters: "", scrollTop: 0 };

export function Catalog({ shown, route, review, returnTo }: Props) {
  const main = useRef<HTMLElement>(null);
  // The first layout must be the final one, or the place to return to would be lost.
  const columns = Math.max(2, Math.floor((useSize(main).width || document.body.offsetWidth) / MIN_COLUMN_WIDTH));
  const { q, status, module, group } = route;
  const foldsRenames = q === "" && status === "";
  const rows = useMemo(
    () => layOut(foldsRenames ? shown.filter((entry) => !isFolded(entry)) : shown, columns),
    [shown, columns],
  );
  const filters = JSON.stringify([q, status, module, group]);
  if (lastPlace.filters !== filters) lastPlace = { filters, scrollTop: 0 };
  const holdsLastSeen = (row: Row): boolean => returnTo !== undefined && entriesIn(row).includes(returnTo);
  // A new search starts at the top, not at the preview that was open before it.
  const isListUnchanged = useRef(shown).current === shown;
  useFocusOnReturn(main, returnTo);

  return (
    <main class="catalog" ref={main} style={{ "--columns": String(columns) }}>
      <VirtualList
        rows={rows}
        heightOf={heightOf}
        renderRow={renderRow}
        reveal={isListUnchanged ? rows.findIndex(holdsLastSeen) : -1}
        place={lastPlace}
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

/** Tab goes on from the preview that was open. With none, the list itself takes the keys that scroll. */
function useFocusOnReturn(main: ElementRef, returnTo: Entry | undefined): void {
  function focus(): void {
    if (document.activeElement !== document.body) return;
    const link = returnTo && linkTo({ preview: addressOf(returnTo) });
    const tiles = [...(main.current?.querySelectorAll<HTMLAnchorElement>(".tile") ?? [])];
    const target = tiles.find(({ hash }) => hash === link) ?? main.current?.querySelector<HTMLElement>(".virtual");
    target?.focus({ preventScroll: true });
  }
  useEffect(() => {
    // The rows around the old place are drawn only after the list has scrolled there.
    const frame = requestAnimationFrame(focus);
    return () => cancelAnimationFrame(frame);
  }, []);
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
        <Card key={variants.map(addressOf).join()} variants={variants} />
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
          <a key={addressOf(entry)} class="tile" href={linkTo({ preview: addressOf(entry) })} title={entry.id}>
            <Thumbnail entry={entry} />
            <span class="spread">
              <span class="caption">
                {captionOf(entry)}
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
