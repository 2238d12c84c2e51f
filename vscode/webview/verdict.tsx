import type { JSX } from "preact";
import type { Verdict } from "../state/view.ts";

export function VerdictLine({ verdict }: { verdict: Verdict | undefined }): JSX.Element {
  if (!verdict) return <p class="verdict remark">The project is not verified yet.</p>;
  if (verdict.passes) return <p class="verdict passes">Verify passes for the project.</p>;
  const text = `Verify fails: ${verdict.reasons.join(", ")}.`;
  if (verdict.names.length === 0) return <p class="verdict fails">{text}</p>;
  return (
    <details class="verdict">
      <summary class="fails">{text}</summary>
      <p>{verdict.names.join("\n")}</p>
    </details>
  );
}
