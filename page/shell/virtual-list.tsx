import type { ComponentChildren } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useSize } from "../state/hooks.ts";

/** Rows this far out of view exist too, so that Tab reaches them and their images load in time. */
const OVERSCAN = 500;

interface Props<Row> {
  rows: Row[];
  heightOf(row: Row): number;
  renderRow(row: Row): ComponentChildren;
  /** The index of a row to bring into view. */
  reveal: number;
  /** For the list that is the page's main content: where it was scrolled to when it was last shown. */
  place?: { scrollTop: number };
  /** Content above the rows, which scrolls with them. */
  children?: ComponentChildren;
}

/** Only the rows near the view are in the DOM, however many there are. */
export function VirtualList<Row>({ rows, heightOf, renderRow, reveal, place, children }: Props<Row>) {
  const scroller = useRef<HTMLDivElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const [scrolled, setScrolled] = useState(0);
  const { height } = useSize(scroller);
  const { placed, total } = useMemo(() => stack(rows, heightOf), [rows, heightOf]);
  const lead = (): number => body.current?.offsetTop ?? 0;
  function track(): void {
    const scrollTop = scroller.current?.scrollTop ?? 0;
    if (place) place.scrollTop = scrollTop;
    setScrolled(scrollTop - lead());
  }

  useLayoutEffect(() => {
    if (place && scroller.current) scroller.current.scrollTop = place.scrollTop;
  }, [place]);

  const target = placed[reveal];
  useLayoutEffect(() => {
    const view = scroller.current;
    if (view && target) {
      const top = lead() + target.top;
      const [start, end] = [view.scrollTop, view.scrollTop + view.clientHeight];
      const bottom = lead() + target.bottom;
      // A list that is as it was left stays so, as long as some of the row shows.
      const isInView = place ? bottom > start && top < end : top >= start && bottom <= end;
      if (!isInView) view.scrollTop = top - view.clientHeight / 3;
    }
    track();
  }, [target?.top, total]);

  const near = placed.filter(({ top, bottom }) => bottom > scrolled - OVERSCAN && top < scrolled + height + OVERSCAN);
  return (
    <div class="virtual" ref={scroller} onScroll={track} tabIndex={-1} data-scrolls={place && ""}>
      {children}
      <div class="virtual-body" ref={body} style={{ height: `${total}px` }}>
        {near.map(({ row, top, bottom }) => (
          <div key={top} class="virtual-row" style={{ top: `${top}px`, height: `${bottom - top}px` }}>
            {renderRow(row)}
          </div>
        ))}
      </div>
    </div>
  );
}

function stack<Row>(rows: Row[], heightOf: (row: Row) => number) {
  let total = 0;
  const placed = rows.map((row) => {
    const top = total;
    total += heightOf(row);
    return { row, top, bottom: total };
  });
  return { placed, total };
}
