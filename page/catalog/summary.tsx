import { plural } from "../../src/lib/text.ts";
import type { Entry } from "../../src/schema/page-data.ts";
import { orphanCount } from "../../src/schema/results/counts.ts";
import { needsAttention } from "../../src/schema/results/previews.ts";
import { Icon } from "../shell/controls.tsx";
import { FailureBox } from "../shell/failure.tsx";
import { data } from "../state/data.ts";
import { families, SHOWN_STATUSES, statusOf } from "../state/entries.ts";
import { canApprove, type Review } from "../state/review.ts";

export function Summary({ shown, review }: { shown: Entry[]; review: Review }) {
  const { entries } = review;
  const { error, notes = [], orphans = [], orphansFail, shard } = data;
  const approvable = shown.filter(canApprove);
  const facts = [
    `${plural(entries.length, "image")} from ${plural(families(entries).length, "function")}`,
    ...(shard ? [`shard ${shard.index} of ${shard.count}`] : []),
  ];

  function approveShown(): void {
    if (confirm(`Make ${plural(approvable.length, "image")} the new goldens?`)) review.approve(approvable);
  }
  return (
    <div class="summary">
      <div class="spread">
        <div>
          <h1>{verdict(entries)}</h1>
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
      {notes.map((note) => (
        <p key={note} class="notice">
          {note}
        </p>
      ))}
      {orphans.length > 0 && (
        <details class="notice" data-status={orphansFail ? "failed" : undefined} open={orphansFail}>
          <summary>{orphanCount(orphans)}</summary>
          <pre>{orphans.join("\n")}</pre>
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
function verdict(entries: Entry[]): string {
  const open = entries.filter(needsAttention).length;
  if (data.error) return "The run failed";
  if (open > 0) return `${plural(open, "preview")} ${open === 1 ? "needs" : "need"} attention`;
  if (data.orphansFail) return "Some goldens have no preview";
  if (entries.length === 0) return "No previews";
  if (entries.every(({ status }) => status === "matched")) return "Every preview matches its golden";
  return entries.some(({ status }) => status === "rendered") ? "Rendered previews" : "Nothing needs attention";
}
