// Previews share a JVM, so one can leave state that makes a later one fail. A retry in a clean JVM tells which it is.
import type { ImageRequest } from "./outcome.ts";
import type { Reply } from "./worker.ts";

/** Retries are limited, since each starts a JVM, and when one preview fails on its own, many often do. */
const MAX_FAILED_RETRIES = 3;

/** Decides, for one renderer in one run, which failures in a used JVM are tried again in a clean one. */
export class RetryPolicy {
  private failedRetries = 0;

  /** @param confirmedFailures The error messages of this worker that a clean JVM has already reproduced. */
  shouldRetry(reply: Reply, confirmedFailures: Set<string>): boolean {
    if (!mayBeCausedByEarlierPreview(reply)) return false;
    const thrown = reply.kind === "response" ? reply.response.thrown : undefined;
    // A crash or an exception on another thread may come from an earlier preview, so it is always retried.
    if (reply.kind === "died" || thrown?.fromOtherThread) return true;
    return this.failedRetries < MAX_FAILED_RETRIES && !(thrown && confirmedFailures.has(thrown.message));
  }

  /** Records that the retry failed too. */
  confirm(reply: Reply, confirmedFailures: Set<string>): void {
    this.failedRetries++;
    if (reply.kind === "response" && reply.response.thrown) confirmedFailures.add(reply.response.thrown.message);
  }
}

/** A draw that only explains a verdict must not use up the retries of a later verdict. */
export function mayBeRetried(request: ImageRequest): boolean {
  return request.inspect !== "layout";
}

export function isFailure(reply: Reply): boolean {
  return reply.kind !== "response" || reply.response.thrown !== undefined;
}

function mayBeCausedByEarlierPreview(reply: Reply): boolean {
  // A waiting thread may be blocked on another preview's lock. A running one would only time out again.
  if (reply.kind === "timeout") return reply.state !== "RUNNABLE";
  // An error with no stack is the renderer rejecting the preview's own declaration or size.
  return reply.kind === "died" || reply.response.thrown?.stack !== undefined;
}
