import { useRef, useState } from "preact/hooks";
import type { LiveRender } from "../../src/schema/live-render.ts";
import type { Entry, Version } from "../../src/schema/page-data.ts";
import { keyOf, sourcePlace } from "../../src/schema/results/previews.ts";
import { fullLabel } from "../catalog/grid.ts";
import { Badge, CopyButton, Icon, IconButton } from "../shell/controls.tsx";
import { linkToEntry } from "../state/advice.ts";
import { addressOf } from "../state/entries.ts";
import { canBeUsed, useGestures } from "../state/gestures.ts";
import { useFocusOnOpening, useKeys } from "../state/hooks.ts";
import { useLive } from "../state/live.ts";
import { canApprove, type Review } from "../state/review.ts";
import { replaceRoute, visit } from "../state/route.ts";
import { type Comparison, comparisonOf } from "../viewer/comparison.ts";
import { TouchLayer } from "../viewer/touch-layer.tsx";
import { Viewer } from "../viewer/viewer.tsx";
import { Arguments, LiveNotice } from "./arguments.tsx";
import { Findings } from "./findings.tsx";
import { MatrixGrid } from "./matrix.tsx";
import { Notices } from "./notices.tsx";
import { Facts, History, Variants } from "./panels.tsx";
import { Sidebar } from "./sidebar.tsx";
import { Steps } from "./steps.tsx";

export function Detail({ entry, shown, review }: { entry: Entry; shown: Entry[]; review: Review }) {
  const [chosen, choose] = useState<Version | undefined>(undefined);
  const version = entry.history?.find((candidate) => candidate === chosen);
  const { previous, next } = useNeighbours(entry, shown);
  const live = useLive(entry);
  const gestures = useGestures(entry, live);
  const switchUse = live.isInUse ? live.reset : () => live.take(live.steps);
  const toggleUse = canBeUsed(entry) ? switchUse : undefined;
  // Approving takes the run's image, so that must be the one in view.
  const approve = canApprove(entry) && !live.isChanged ? () => review.approve([entry]) : undefined;
  const close = (): void => visit({ preview: "" });
  const goToHistory = (): void => document.querySelector<HTMLElement>(".history button")?.focus();
  const goToSteps = (): void => document.querySelector<HTMLElement>(".steps input")?.focus();
  useKeys({ j: next, k: previous, a: approve, u: toggleUse, h: goToHistory, Escape: close });
  const subject = useRef<HTMLElement>(null);
  useFocusOnOpening(subject);

  function compareWith(earlier: Version | undefined): void {
    choose(earlier);
    // On a narrow screen, History is far below the image.
    subject.current?.querySelector(".viewer")?.scrollIntoView({ block: "nearest" });
  }

  const comparison = live.render ? liveComparison(entry, live.render) : comparisonOf(entry, version);
  return (
    <div class="detail">
      <Sidebar entries={shown} current={entry} />
      <main class="subject" ref={subject} tabIndex={-1} data-scrolls="">
        <div class="title">
          <IconButton icon="back" label="All previews" onClick={close} />
          <div class="name">
            <h1>
              {entry.function} <span class="muted">{fullLabel(entry)}</span> <Badge entry={entry} />
            </h1>
            <p class="muted place">{sourcePlace(entry)}</p>
          </div>
          <div class="cluster">
            {toggleUse && (
              <button
                type="button"
                class="use"
                title="Click and type on the picture"
                aria-pressed={live.isInUse}
                onClick={toggleUse}
              >
                <Icon name="pointer" /> Use
              </button>
            )}
            <CopyButton icon="link" label="Copy link" text={linkToEntry(entry)} />
            <IconButton icon="up" label="Previous preview" onClick={previous} />
            <IconButton icon="down" label="Next preview" onClick={next} />
            {approve && (
              <button type="button" class="primary" onClick={approve}>
                <Icon name="check" /> {entry.status === "deleted" ? "Remove its golden" : "Approve"}
              </button>
            )}
          </div>
        </div>
        {live.isChanged ? <LiveNotice live={live} /> : <Notices entry={entry} version={version} />}
        {comparison && (
          <Viewer comparison={comparison}>
            {live.isInUse && live.render?.picture && (
              <TouchLayer
                size={live.render.picture}
                roots={live.render.roots ?? []}
                gestures={gestures}
                leave={goToSteps}
              />
            )}
          </Viewer>
        )}
        {!comparison && !entry.error && !live.isChanged && <p class="empty">This run has no image of it.</p>}
        {!live.isChanged && <Findings entry={entry} />}
        <MatrixGrid entry={entry} entries={review.entries} />
      </main>
      <aside class="panels" aria-label="About this preview">
        {live.isInUse && <Steps entry={entry} live={live} gestures={gestures} />}
        <Arguments entry={entry} live={live} />
        <History versions={entry.history} chosen={version} choose={compareWith} />
        <Variants entry={entry} entries={review.entries} />
        <Facts entry={entry} />
      </aside>
    </div>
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
  const opener = (target: Entry | undefined) => target && (() => replaceRoute({ preview: addressOf(target) }));
  return { previous: opener(shown[place.current - 1]), next: opener(shown[index >= 0 ? index + 1 : place.current]) };
}
