import type { Entry } from "../../src/schema/page-data.ts";
import type { ArgumentInfo } from "../../src/schema/wire/arguments.ts";
import { CopyButton } from "../shell/controls.tsx";
import { FailureBox } from "../shell/failure.tsx";
import { isLive } from "../state/data.ts";
import { isSettable, type Live, useComposables } from "../state/live.ts";
import { ArgumentControl } from "./argument-control.tsx";

/** Shows controls under `review`, and only the values in a written report. */
export function Arguments({ entry, live }: { entry: Entry; live: Live }) {
  const composables = useComposables(entry);
  if (!isLive) return <ArgumentValues infos={live.infos} />;
  const settable = live.infos.filter(isSettable);
  // A failed render reports no arguments, but a new one does.
  const mayHaveSome = entry.status === "failed" && !live.isChanged;
  const needsReset = live.isChanged && !live.isInUse;
  if (settable.length === 0 && composables.length === 0 && !mayHaveSome && !needsReset) return null;
  const command = live.render?.command;
  return (
    <section aria-label="Arguments" aria-busy={live.isBusy}>
      <div class="spread arguments-heading">
        <h2>Arguments</h2>
        <div class="cluster">
          {command && <CopyButton icon="copy" label="Copy the command that renders this" text={command} />}
          {live.isChanged && (
            <button type="button" onClick={live.reset}>
              Reset
            </button>
          )}
        </div>
      </div>
      {mayHaveSome && (
        <button type="button" class="chip composable" onClick={() => live.start()}>
          Render it again
        </button>
      )}
      {composables.length > 0 && <p class="muted">Try what it calls, with generated values:</p>}
      {composables.map((name) => (
        <button
          key={name}
          type="button"
          class="chip composable"
          aria-pressed={name === live.composable}
          onClick={() => live.start(name)}
        >
          {name.replace(/.*\./, "")}
        </button>
      ))}
      {settable.map((info) => (
        <ArgumentControl
          key={`${entry.id} ${info.name}`}
          info={info}
          value={shownValue(info, live)}
          set={(value) => live.set(info.name, value)}
        />
      ))}
    </section>
  );
}

/** What was typed stays as typed. A value that `--arg` gave in another form, such as JSON, shows as it was read. */
function shownValue({ name, kind, value }: ArgumentInfo, { values, isBusy }: Live): string | undefined {
  const given = Object.hasOwn(values, name) ? values[name] : undefined;
  const isTyped = kind === "text" || isBusy || (kind !== "boolean" && kind !== "choice" && !/^[[{]/.test(given ?? ""));
  return isTyped ? (given ?? value) : value;
}

function ArgumentValues({ infos }: { infos: ArgumentInfo[] }) {
  const known = infos.filter(({ value }) => value !== undefined);
  if (known.length === 0) return null;
  return (
    <section>
      <h2>Arguments</h2>
      <dl class="facts">
        {known.map(({ name, kind, value }) => (
          <div key={name}>
            <dt class="muted">{kind === "list" ? `${name} (size)` : name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
    </section>
  );
}

/** Shown above a live image, in place of the run's verdict. */
export function LiveNotice({ live }: { live: Live }) {
  return (
    <>
      <p class="notice" aria-live="polite">
        {noticeOf(live)}
      </p>
      {live.render?.error && (
        <div role="alert">
          <FailureBox failure={live.render.error} />
        </div>
      )}
    </>
  );
}

/** In use, the text stays the same during a render. Another length could move the picture under the pointer. */
function noticeOf({ isBusy, isInUse, render }: Live): string {
  if (isInUse && render) return "Click and type on the picture. Esc leaves it. Nothing is saved.";
  return isBusy ? "Rendering…" : "This shows your arguments. It is not saved; Reset brings back the run's image.";
}

export function EdgeCaseNotice({ entry: { edgeCase } }: { entry: Entry }) {
  if (!edgeCase) return null;
  const { name, verdict, reproduce } = edgeCase;
  return (
    <div class="notice" data-status={verdict === "clipped" ? "changed" : undefined}>
      <div class="spread">
        <span>
          Edge case <strong>{name}</strong>: {verdict}
        </span>
        <CopyButton icon="copy" label="Copy the command that renders this case" text={reproduce} />
      </div>
    </div>
  );
}
