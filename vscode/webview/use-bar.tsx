import type { JSX } from "preact";
import { useState } from "preact/hooks";
import type { ShownUse } from "../state/view.ts";
import { sendRequest } from "./host.ts";

/** The steps so far, as the annotation that keeps them. */
export function UseBar({ use: { annotation, refusal } }: { use: ShownUse }): JSX.Element {
  // A notification would cover these buttons.
  const [copied, setCopied] = useState<string>();
  const copy = (): void => {
    sendRequest({ kind: "copyAnnotation" });
    setCopied(annotation);
  };
  return (
    <footer class="use">
      {annotation ? <code>{annotation}</code> : <p class="remark">Click and type on the picture.</p>}
      {refusal && <p role="alert">{refusal}</p>}
      {annotation && copied === annotation && (
        <p class="remark">Copied. Paste it above the function. To declare it, run composeproof annotations.</p>
      )}
      <div class="controls">
        <button type="button" disabled={!annotation} onClick={copy}>
          Copy annotation
        </button>
        <button type="button" disabled={!annotation} onClick={() => sendRequest({ kind: "undo" })}>
          Undo
        </button>
        <button type="button" onClick={() => sendRequest({ kind: "stopUsing" })}>
          Done
        </button>
      </div>
    </footer>
  );
}
