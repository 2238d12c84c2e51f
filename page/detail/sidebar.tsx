import type { Entry } from "../../src/schema/page-data.ts";
import { keyOf } from "../../src/schema/results/previews.ts";
import { fullLabel } from "../catalog/grid.ts";
import { Thumbnail } from "../catalog/thumbnail.tsx";
import { VirtualList } from "../shell/virtual-list.tsx";
import { statusOf } from "../state/entries.ts";
import { linkTo } from "../state/route.ts";

const rowHeight = (): number => 56;

export function Sidebar({ entries, current }: { entries: Entry[]; current: Entry }) {
  const renderRow = (entry: Entry) => (
    <a class="item" href={linkTo({ preview: keyOf(entry) })} aria-current={entry === current} title={entry.id}>
      <Thumbnail entry={{ ...entry, regions: undefined }} />
      <span class="name">
        <strong class="clipped">{entry.function}</strong>
        <span class="clipped muted">{fullLabel(entry)}</span>
      </span>
      <span class="dot" data-status={statusOf(entry)} role="img" aria-label={statusOf(entry)} />
    </a>
  );
  return (
    <nav class="sidebar" aria-label="Previews">
      <VirtualList rows={entries} heightOf={rowHeight} renderRow={renderRow} reveal={entries.indexOf(current)} />
    </nav>
  );
}
