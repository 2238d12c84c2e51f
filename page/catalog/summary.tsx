import { capitalize, plural } from "../../src/lib/text.ts";
import type { Entry } from "../../src/schema/page-data.ts";
import { orphanCount } from "../../src/schema/results/counts.ts";
import { Icon } from "../shell/controls.tsx";
import { FailureBox } from "../shell/failure.tsx";
import { data } from "../state/data.ts";
import { families, isFolded, isGone, isOpen, SHOWN_STATUSES, statusOf } from "../state/entries.ts";
import { canApprove, type Review } from "../state/review.ts";
import { ExcerptNotice, Renames } from "./notices.tsx";

export function Summary({ shown, review }: { shown: Entry[]; review: Review }) {
  const { entries, orphansFail } = review;
  const { error, notes = [], orphans = [], shard } = data;
  const approvable = shown.filter(canApprove);
  const living = entries.filter((entry) => !isGone(entry));
  const facts = [
    `${plural(living.length, "image")} from ${plural(families(living).length, "function")}`,
    ...(shard ? [`shard ${shard.index} of ${shard.count}`] : []),
  ];

  function approveShown(): void {
    const removals = approvable.filter(isGone).length;
    const actions = [
      approvable.length > removals && `make ${plural(approvable.length - removals, "image")} the new goldens`,
      removals > 0 && `remove the goldens of ${plural(removals, "deleted preview")}`,
    ];
    if (confirm(`${capitalize(actions.filter(Boolean).join(", and "))}?`)) review.approve(approvable);
  }
  return (
    <div class="summary">
      <div class="spread">
        <div>
          <h1>{verdict(review)}</h1>
          <p class="muted">{facts.join(" · ")}</p>
        </div>
        {approvable.length > 0 && (
          <button type="button" class="primary" onClick={approveShown}>
            <Icon name="check" /> Approve {plural(approvable.length, "change")}
          </button>
        )}
      </div>
      <Meter entries={entries} />
      {error && <FailureBox failure={error} />}
      <ExcerptNotice />
      {notes.map((note) => (
        <p key={note} class="notice">
          {note}
        </p>
      ))}
      <Renames renames={shown.filter(isFolded)} review={review} />
      {orphans.length > 0 && (
        <details class="notice" data-status={orphansFail ? "failed" : undefined} open={orphansFail}>
          <summary>{orphanCount(orphans)}</summary>
          <pre>{orphans.join("\n")}</pre>
          <p>A full composeproof record removes those that are not needed, and says why it keeps any.</p>
        </details>
      )}
    </div>
  );
}

function Meter({ entries }: { entries: Entry[] }) {
  return (
    <div class="meter">
      {SHOWN_STATUSES.map((status) => {
        const count = entries.filter((entry) => statusOf(entry) === status).length;
        return count > 0 && <span key={status} data-status={status} style={{ flexGrow: String(count) }} />;
      })}
    </div>
  );
}

/** Claims a match only for what was compared. */
function verdict({ entries, orphansFail }: Review): string {
  const open = entries.filter(isOpen).length;
  const outdated = entries.filter(({ status }) => status === "outdated").length;
  if (data.error) return "The run failed";
  if (open > 0) return `${plural(open, "preview")} ${open === 1 ? "needs" : "need"} attention`;
  if (outdated > 0) return `${plural(outdated, "golden")} changed since this run`;
  if (orphansFail) return "Some goldens have no preview";
  if (entries.length === 0) return "No previews";
  if (data.excerpt) return `Nothing needs attention with ${data.excerpt.flags}`;
  if (entries.every(({ status }) => status === "matched")) return "Every preview matches its golden";
  return entries.some(({ status }) => status === "rendered") ? "Rendered previews" : "Nothing needs attention";
}
