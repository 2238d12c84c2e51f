import { useMemo } from "preact/hooks";
import type { Entry } from "../../src/schema/page-data.ts";
import { annotationOf, clicksIn } from "../../src/schema/semantics/use.ts";
import { CopyButton } from "../shell/controls.tsx";
import type { Gestures } from "../state/gestures.ts";
import { type Live, ownSteps } from "../state/live.ts";

/** What was done to a preview that is in use. */
export function Steps({ entry, live, gestures }: { entry: Entry; live: Live; gestures: Gestures }) {
  const { steps, render, composable, values } = live;
  const annotation = annotationOf(steps);
  const undo = (): void => gestures.goBackTo(steps.slice(0, -1));
  const startOver = (): void => gestures.goBackTo(composable === undefined ? ownSteps(entry) : []);
  const hasOtherArguments = composable !== undefined || Object.keys(values).length > 0;
  return (
    <section class="steps" aria-label="Steps" aria-busy={gestures.isBusy}>
      <div class="spread">
        <h2>Steps</h2>
        <div class="cluster">
          <button type="button" aria-disabled={steps.length === 0} onClick={undo}>
            Undo
          </button>
          <button type="button" onClick={startOver}>
            Start over
          </button>
        </div>
      </div>
      <StepField live={live} add={gestures.add} />
      <div role="status">
        {gestures.refusal && (
          <p class="notice" data-status="changed">
            {gestures.refusal}
          </p>
        )}
      </div>
      {steps.length > 0 && (
        <>
          <pre aria-live="polite">{annotation}</pre>
          <div class="spread muted">
            As an annotation
            <CopyButton icon="copy" label="Copy the annotation" text={annotation} />
          </div>
        </>
      )}
      {steps.length > 0 && hasOtherArguments && <p class="muted">The annotation holds no arguments.</p>}
      {steps.length > 0 && render?.command && (
        <div class="spread muted">
          As a command
          <CopyButton icon="copy" label="Copy the command that takes these steps" text={render.command} />
        </div>
      )}
    </section>
  );
}

/** Takes any step. It suggests the clicks, so that they need no pointer. */
function StepField({ live, add }: { live: Live; add(step: string): void }) {
  const roots = live.render?.roots;
  const suggested = useMemo(() => [...clicksIn(roots ?? []).map(({ step }) => step), "back"], [roots]);

  function submit(form: HTMLFormElement, event: Event): void {
    event.preventDefault();
    const step = form.querySelector("input")?.value ?? "";
    if (step.trim() !== "") add(step);
    form.reset();
  }
  return (
    <form class="argument" onSubmit={(event) => submit(event.currentTarget, event)}>
      <input type="text" list="suggested-steps" aria-label="Add a step" placeholder="Add a step, as in swipeUp:list" />
      <datalist id="suggested-steps">
        {suggested.map((step) => (
          <option key={step} value={step} />
        ))}
      </datalist>
    </form>
  );
}
