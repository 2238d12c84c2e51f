import type { JSX } from "preact";
import { plural } from "../../src/lib/text.ts";
import type { ShownView } from "../state/view.ts";
import { PreviewCard } from "./card.tsx";
import { FailureBox } from "./failure.tsx";
import { approvalsOf, sendRequest } from "./host.ts";

export function App({ view }: { view: ShownView }): JSX.Element {
  const { cards, failure, notes, activity, isTrusted } = view;
  return (
    <>
      <Toolbar view={view} />
      <main>
        {failure && (
          <FailureBox failure={failure}>
            <button type="button" onClick={() => sendRequest({ kind: isTrusted ? "log" : "trust" })}>
              {isTrusted ? "Show log" : "Manage trust"}
            </button>
          </FailureBox>
        )}
        {notes.map((note) => (
          <p class="remark" key={note}>
            {note}
          </p>
        ))}
        {cards.length === 0 && !activity && !failure && (
          <p class="remark">There are no previews here. Mark a @Composable function with @Preview.</p>
        )}
        <div class="cards">
          {cards.map((card) => (
            <PreviewCard key={card.key} card={card} imageBase={view.imageBase} />
          ))}
        </div>
      </main>
    </>
  );
}

function Toolbar({ view }: { view: ShownView }): JSX.Element {
  const { title, cards, activity, isComparing } = view;
  const approvals = approvalsOf(cards);
  return (
    <header class={activity ? "toolbar busy" : "toolbar"}>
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
