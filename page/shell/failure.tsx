import { firstFrames, wholeTrace } from "../../src/lib/stacks.ts";
import type { Failure } from "../../src/schema/results/failure.ts";

export function FailureBox({ failure: { message, hint, stack } }: { failure: Failure }) {
  const own = stack && firstFrames(stack);
  return (
    <div class="notice" data-status="failed">
      <strong>{message}</strong>
      {hint && <p>{hint}</p>}
      {own && <pre>{own}</pre>}
      {stack && stack.trim() !== own?.trim() && (
        <details>
          <summary>The whole stack</summary>
          <pre>{wholeTrace(stack)}</pre>
        </details>
      )}
    </div>
  );
}
