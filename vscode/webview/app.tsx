import { Fragment, type JSX } from "preact";
import { groupBy } from "../../src/lib/lists.ts";
import type { ShownView } from "../state/view.ts";
import { PreviewCard } from "./card.tsx";
import { Controls } from "./controls.tsx";
import { FailureBox } from "./failure.tsx";
import { sendRequest } from "./host.ts";
import { Toolbar } from "./toolbar.tsx";
import { UseBar } from "./use-bar.tsx";
import { VerdictLine } from "./verdict.tsx";

/** Only `main` scrolls, so what concerns all the cards is always in sight. */
export function App({ view }: { view: ShownView }): JSX.Element {
  const { cards, failure, notes, activity, isTrusted } = view;
  const byFile = groupBy(cards, ({ preview }) => preview.file ?? preview.module);
  return (
    <>
      <div class={activity ? "top busy" : "top"}>
        <Toolbar view={view} />
        <Controls view={view} />
        {view.isComparing && <VerdictLine verdict={view.verdict} />}
        {failure && (
          <FailureBox failure={failure}>
            <button type="button" onClick={() => sendRequest({ kind: isTrusted ? "log" : "trust" })}>
              {isTrusted ? "Show log" : "Manage trust"}
            </button>
          </FailureBox>
        )}
      </div>
      <main key={view.title}>
        {notes.map((note) => (
          <p class="remark" key={note}>
            {note}
          </p>
        ))}
        {cards.length === 0 && !activity && !failure && (
          <p class="remark">There are no previews here. Mark a @Composable function with @Preview.</p>
        )}
        {[...byFile].map(([file, ofFile]) => (
          <Fragment key={file}>
            {view.isWholeProject && <h2>{file}</h2>}
            <div class="cards">
              {ofFile.map((card) => (
                <PreviewCard key={card.key} card={card} view={view} />
              ))}
            </div>
          </Fragment>
        ))}
      </main>
      {view.use && <UseBar use={view.use} />}
    </>
  );
}
