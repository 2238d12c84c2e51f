import type { JSX } from "preact";
import { fullLabel } from "../../page/catalog/grid.ts";
import { statusOf } from "../../page/state/entries.ts";
import { functionOf } from "../state/titles.ts";
import { PICTURES, type ShownCard, type ShownView } from "../state/view.ts";
import { FailureBox } from "./failure.tsx";
import { Findings } from "./findings.tsx";
import { approvalsOf, sendRequest } from "./host.ts";
import { densityOf, Picture } from "./picture.tsx";

const QUIET_STATUSES = ["listed", "rendered"];

interface Props {
  card: ShownCard;
  view: ShownView;
}

export function PreviewCard({ card, view }: Props): JSX.Element {
  const { key, preview, pictures, isStale, findings } = card;
  const { status, error, mismatch, tolerated, warnings = [], width = 0 } = preview;
  const shown = PICTURES.filter((name) => pictures[name]);
  const remarks = [(mismatch ?? tolerated)?.message ?? [], warnings].flat();
  return (
    <section
      id={key}
      class={shown.length > 1 || error ? "card wide" : "card"}
      style={{ "--picture-width": `${width / densityOf(card, view.look)}px` }}
      aria-label={`${functionOf(preview)} ${fullLabel(preview)}`}
    >
      <Heading card={card} view={view} />
      {error && <FailureBox failure={error} />}
      <div class={isStale || error ? "pictures stale" : "pictures"}>
        {shown.map((name) => (
          <Picture key={name} card={card} view={view} name={name} hasCaption={shown.length > 1} />
        ))}
        {status === "listed" && <div class="placeholder">Not rendered yet</div>}
      </div>
      {remarks.map((remark) => (
        <p class="remark" key={remark}>
          {remark}
        </p>
      ))}
      {findings.length > 0 && <Findings findings={findings} />}
    </section>
  );
}

function Heading({ card, view }: Props): JSX.Element {
  const { key, preview, pictures, isStale } = card;
  const { file, line = 1 } = preview;
  const label = fullLabel(preview);
  const status = statusOf(preview);
  // A verdict on an earlier image says nothing of the code as it is now.
  const hasStatus = !QUIET_STATUSES.includes(status) && (!isStale || status === "skipped");
  const approvals = approvalsOf([card]);
  const isUsed = view.use?.key === key;
  return (
    <header>
      <button
        type="button"
        class="link"
        title={preview.id}
        onClick={() => file && sendRequest({ kind: "reveal", file, line })}
      >
        {functionOf(preview)}
      </button>
      {label !== "Default" && <span class="remark">{label}</span>}
      {hasStatus && <span class={`status ${status}`}>{status}</span>}
      <span class="tools">
        {approvals.length > 0 && (
          <button type="button" class="primary" onClick={() => sendRequest({ kind: "approve", approvals })}>
            Approve
          </button>
        )}
        {pictures.image && !view.isComparing && (
          <button
            type="button"
            class="quiet"
            title="Click and type on the picture"
            aria-pressed={isUsed}
            onClick={() => sendRequest(isUsed ? { kind: "stopUsing" } : { kind: "use", key })}
          >
            Use
          </button>
        )}
        {pictures.image && !pictures.golden && (
          <button
            type="button"
            class="quiet"
            title="Open the image in a tab"
            onClick={() => sendRequest({ kind: "open", key, picture: "image" })}
          >
            Open
          </button>
        )}
      </span>
    </header>
  );
}
