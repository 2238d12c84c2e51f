import type { Failure } from "../../src/schema/results/failure.ts";

export function FailureBox({ failure: { message, hint, stack } }: { failure: Failure }) {
  return (
    <div class="notice" data-status="failed">
      <strong>{message}</strong>
      {hint && <p>{hint}</p>}
      {stack && <pre>{stack}</pre>}
    </div>
  );
}
