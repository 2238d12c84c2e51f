import type { JSX } from "preact";
import { plural } from "../../src/lib/text.ts";
import type { ShownView } from "../state/view.ts";
import { approvalsOf, sendRequest } from "./host.ts";

export function Toolbar({ view }: { view: ShownView }): JSX.Element {
  const { title, cards, activity, isComparing } = view;
  const approvals = approvalsOf(cards);
  return (
    <header>
      <h1>{title}</h1>
      <span role="status">{activity ? `${activity}…` : plural(cards.length, "preview")}</span>
      {approvals.length > 1 && (
        <button type="button" class="primary" onClick={() => sendRequest({ kind: "approve", approvals })}>
          Approve all {approvals.length}
        </button>
      )}
      <button
        type="button"
        aria-pressed={isComparing}
        onClick={() => sendRequest({ kind: "compare", isOn: !isComparing })}
      >
        Compare with goldens
      </button>
      <button type="button" onClick={() => sendRequest({ kind: "refresh" })}>
        Refresh
      </button>
    </header>
  );
}
