import type { ComponentChildren, JSX } from "preact";
import type { Problem } from "../../src/lib/errors.ts";
import type { Failure } from "../../src/schema/results/failure.ts";
import { sendRequest } from "./host.ts";

const SHOWN_PROBLEMS = 10;
/** The panel has a button in place of this flag. */
const LOG_HINT = "--verbose";

export function FailureBox({ failure, children }: { failure: Failure; children?: ComponentChildren }): JSX.Element {
  const { message, hint, stack, problems = [] } = failure;
  // The rest of a compile error's message only repeats its problems.
  const summary = problems.length > 0 ? message.split("\n")[0] : message;
  return (
    <div class="failure" role="alert">
      <p>{summary}</p>
      {problems.slice(0, SHOWN_PROBLEMS).map((problem) => (
        <p key={JSON.stringify(problem)}>
          <Place problem={problem} /> {problem.message !== summary && problem.message}
        </p>
      ))}
      {problems.length > SHOWN_PROBLEMS && <p>The Problems view has {problems.length - SHOWN_PROBLEMS} more.</p>}
      {hint && !hint.startsWith(LOG_HINT) && <p class="remark">{hint}</p>}
      {stack && (
        <details>
          <summary>Stack</summary>
          <pre>{stack}</pre>
        </details>
      )}
      {children}
    </div>
  );
}

function Place({ problem: { file, line } }: { problem: Problem }): JSX.Element {
  return (
    <button type="button" class="link" title={file} onClick={() => sendRequest({ kind: "reveal", file, line })}>
      {file.split("/").at(-1)}:{line}
    </button>
  );
}
