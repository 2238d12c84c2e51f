import type { JSX } from "preact";
import { fullLabel } from "../../page/catalog/grid.ts";
import type { Finding } from "../../src/schema/results/accessibility.ts";
import { countFindings } from "../../src/schema/results/findings.ts";
import { missingKindOf } from "../../src/schema/results/renames.ts";
import { type Card, PICTURES, type PictureName } from "../state/view.ts";
import { FailureBox } from "./failure.tsx";
import { approvalsOf, sendRequest } from "./host.ts";

/** The default device's density, so that one dp is about one pixel in the editor. */
const DENSITY = 2.75;
const CAPTIONS: Record<PictureName, string> = { golden: "Golden", image: "New", diff: "Difference" };
const QUIET_STATUSES = ["listed", "rendered"];

interface Props {
  card: Card;
  imageBase: string;
}

export function PreviewCard({ card, imageBase }: Props): JSX.Element {
  const { key, preview, pictures, isStale } = card;
  const { file, line = 1, status, error, mismatch, tolerated, warnings = [], findings = [] } = preview;
  const label = fullLabel(preview);
  const approvals = approvalsOf([card]);
  const shown = PICTURES.filter((name) => pictures[name]);
  const remarks = [(mismatch ?? tolerated)?.message ?? [], warnings].flat();
  return (
    <section
      id={key}
      class={shown.length > 1 || error ? "card wide" : "card"}
      aria-label={`${preview.function} ${label}`}
    >
      <header>
        <button
          type="button"
          class="link"
          title={preview.id}
          onClick={() => file && sendRequest({ kind: "reveal", file, line })}
        >
          {preview.function}
        </button>
        {label !== "Default" && <span class="remark">{label}</span>}
        {!QUIET_STATUSES.includes(status) && <span class={`status ${status}`}>{missingKindOf(preview) ?? status}</span>}
        {approvals.length > 0 && (
          <button type="button" class="primary" onClick={() => sendRequest({ kind: "approve", approvals })}>
            Approve
          </button>
        )}
      </header>
      {error && <FailureBox failure={error} />}
      <div class={isStale || error ? "pictures stale" : "pictures"}>
        {shown.map((name) => (
          <Picture key={name} card={card} imageBase={imageBase} name={name} hasCaption={shown.length > 1} />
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

function Picture({
  card,
  imageBase,
  name,
  hasCaption,
}: Props & { name: PictureName; hasCaption: boolean }): JSX.Element {
  const { key, preview, pictures } = card;
  const path = (pictures[name] ?? "").split("/").map(encodeURIComponent).join("/");
  return (
    <figure>
      <button type="button" title="Open the image" onClick={() => sendRequest({ kind: "open", key, picture: name })}>
        <img alt={hasCaption ? CAPTIONS[name] : preview.function} srcset={`${imageBase}/${path} ${DENSITY}x`} />
      </button>
      {hasCaption && <figcaption class="remark">{CAPTIONS[name]}</figcaption>}
    </figure>
  );
}

function Findings({ findings }: { findings: Finding[] }): JSX.Element {
  return (
    <details>
      <summary>Accessibility: {countFindings(findings)}</summary>
      {findings.map((finding) => (
        <p key={JSON.stringify(finding)}>
          <span class={`status ${finding.level}`}>{finding.rule}</span> {finding.message}{" "}
          <span class="remark">{finding.fix}</span>
        </p>
      ))}
    </details>
  );
}
