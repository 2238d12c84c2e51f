import { useRef, useState } from "preact/hooks";
import type { LiveRender } from "../../src/schema/live-render.ts";
import type { Entry, Version } from "../../src/schema/page-data.ts";
import { keyOf, sourcePlace } from "../../src/schema/results/previews.ts";
import { fullLabel } from "../catalog/grid.ts";
import { Badge, CopyButton, Icon, IconButton } from "../shell/controls.tsx";
import { FailureBox } from "../shell/failure.tsx";
import { statusOf } from "../state/entries.ts";
import { useKeys } from "../state/hooks.ts";
import { useLive } from "../state/live.ts";
import { canApprove, type Review } from "../state/review.ts";
import { linkTo, NO_FILTERS, replaceRoute, visit } from "../state/route.ts";
import { type Comparison, comparisonOf } from "../viewer/comparison.ts";
import { Viewer } from "../viewer/viewer.tsx";
import { Arguments, EdgeCaseNotice, LiveNotice } from "./arguments.tsx";
import { Findings } from "./findings.tsx";
import { MatrixGrid } from "./matrix.tsx";
import { Facts, History, Variants } from "./panels.tsx";
import { Sidebar } from "./sidebar.tsx";

export function Detail({ entry, shown, review }: { entry: Entry; shown: Entry[]; review: Review }) {
  const [chosen, choose] = useState<Version | undefined>(undefined);
  const version = entry.history?.find((candidate) => candidate === chosen);
  const { previous, next } = useNeighbours(entry, shown);
  const live = useLive(entry);
  // Approving takes the run's image, so that must be the one in view.
  const approve = canApprove(entry) && !live.isChanged ? () => review.approve([entry]) : undefined;
  const close = (): void => visit({ preview: "" });
  useKeys({ j: next, k: previous, a: approve, Escape: close });

  const comparison = live.render ? liveComparison(entry, live.render) : comparisonOf(entry, version);
  const link = new URL(linkTo({ ...NO_FILTERS, preview: keyOf(entry) }), location.href).href;
  return (
    <div class="detail">
      <Sidebar entries={shown} current={entry} />
      <main class="subject">
        <div class="title">
          <IconButton icon="back" label="All previews" onClick={close} />
          <div class="name">
            <h1>
              {entry.function} <span class="muted">{fullLabel(entry)}</span> <Badge entry={entry} />
            </h1>
            <p class="muted place">{sourcePlace(entry)}</p>
          </div>
          <div class="cluster">
            <CopyButton icon="link" label="Copy link" text={link} />
            <IconButton icon="up" label="Previous preview" onClick={previous} />
            <IconButton icon="down" label="Next preview" onClick={next} />
            {approve && (
              <button type="button" class="primary" onClick={approve}>
                <Icon name="check" /> Approve
              </button>
            )}
          </div>
        </div>
        {live.isChanged ? <LiveNotice live={live} /> : <Notices entry={entry} />}
        {comparison && <Viewer comparison={comparison} />}
        {!comparison && !entry.error && !live.isChanged && <p class="empty">This run has no image of it.</p>}
        {!live.isChanged && <Findings entry={entry} />}
        <MatrixGrid entry={entry} entries={review.entries} />
      </main>
      <aside class="panels" aria-label="About this preview">
        <Arguments entry={entry} live={live} />
        <Variants entry={entry} entries={review.entries} />
        <History versions={entry.history} chosen={version} choose={choose} />
        <Facts entry={entry} />
      </aside>
    </div>
  );
}

function Notices({ entry }: { entry: Entry }) {
  const message = entry.mismatch?.message ?? entry.tolerated?.message;
  return (
    <>
      <EdgeCaseNotice entry={entry} />
      {entry.error && <FailureBox failure={entry.error} />}
      {message && (
        <p class="notice" data-status={statusOf(entry)}>
          {message}
        </p>
      )}
      {entry.warnings?.map((warning) => (
        <p key={warning} class="notice">
          Warning: {warning}
        </p>
      ))}
    </>
  );
}

function liveComparison(entry: Entry, render: LiveRender): Comparison | undefined {
  if (!render.picture) return undefined;
  return { key: `${keyOf(entry)} live`, after: { label: "Live", picture: render.picture }, regions: [] };
}

/** An approved preview can drop out of a filtered list. Its neighbours then come from its last position. */
function useNeighbours(entry: Entry, shown: Entry[]): Record<"previous" | "next", (() => void) | undefined> {
  const place = useRef(0);
  const index = shown.indexOf(entry);
  if (index >= 0) place.current = index;
  const opener = (target: Entry | undefined) => target && (() => replaceRoute({ preview: keyOf(target) }));
  return { previous: opener(shown[place.current - 1]), next: opener(shown[index >= 0 ? index + 1 : place.current]) };
}
