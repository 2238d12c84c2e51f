import type { JSX } from "preact";
import type { ShownUse } from "../state/view.ts";
import { sendRequest } from "./host.ts";

/** The steps so far, as the annotation that keeps them. */
export function UseBar({ use: { annotation, refusal } }: { use: ShownUse }): JSX.Element {
  return (
    <div class="use">
      {annotation ? <code>{annotation}</code> : <p class="remark">Click and type on the picture.</p>}
      {refusal && <p role="alert">{refusal}</p>}
      <div class="controls">
        <button type="button" disabled={!annotation} onClick={() => sendRequest({ kind: "copyAnnotation" })}>
          Copy annotation
        </button>
        <button type="button" disabled={!annotation} onClick={() => sendRequest({ kind: "undo" })}>
          Undo
        </button>
      </div>
    </div>
  );
}
