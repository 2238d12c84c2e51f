import type { Entry } from "../../src/schema/page-data.ts";
import { Thumbnail } from "../catalog/thumbnail.tsx";
import { VirtualList } from "../shell/virtual-list.tsx";
import { captionOf } from "../state/captions.ts";
import { addressOf, statusOf } from "../state/entries.ts";
import { linkTo } from "../state/route.ts";

const rowHeight = (): number => 56;

export function Sidebar({ entries, current }: { entries: Entry[]; current: Entry }) {
  // The list is one stop for Tab, however long it is. j and k move within it.
  const tabStop = entries.includes(current) ? current : entries[0];
  const renderRow = (entry: Entry) => (
    <a
      class="item"
      href={linkTo({ preview: addressOf(entry) })}
      tabIndex={entry === tabStop ? 0 : -1}
      aria-current={entry === current}
      title={entry.id}
    >
      <Thumbnail entry={{ ...entry, regions: undefined }} />
      <span class="name">
        <strong class="clipped">{entry.function}</strong>
        <span class="caption muted">{captionOf(entry)}</span>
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
