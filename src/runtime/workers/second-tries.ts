// Previews share a JVM, so one can leave behind what makes a later one fail. Only a clean JVM shows whose fault it is.
import type { Answer } from "./worker.ts";

/** Each costs the start of a JVM, and where one preview fails by itself, many often do. */
const MAX_IN_VAIN = 3;

/** Decides, for one renderer in one run, which failures in a used JVM are tried again in a clean one. */
export class SecondTries {
  private inVain = 0;

  /** @param ownFailures The messages that a clean JVM has already confirmed for previews of the used one. */
  isDue(answer: Answer, ownFailures: Set<string>): boolean {
    if (!mayBeAnothersFault(answer)) return false;
    const thrown = answer.kind === "response" ? answer.response.thrown : undefined;
    // These need not have come from the preview's own calls at all.
    if (answer.kind === "died" || thrown?.fromOtherThread) return true;
    return this.inVain < MAX_IN_VAIN && !(thrown && ownFailures.has(thrown.message));
  }

  /** The clean JVM failed too. */
  confirm(answer: Answer, ownFailures: Set<string>): void {
    this.inVain++;
    if (answer.kind === "response" && answer.response.thrown) ownFailures.add(answer.response.thrown.message);
  }
}

export function isFailure(answer: Answer): boolean {
  return answer.kind !== "response" || answer.response.thrown !== undefined;
}

function mayBeAnothersFault(answer: Answer): boolean {
  // One that waits may wait for another's lock. One that is busy would only use up its time twice.
  if (answer.kind === "timeout") return answer.state !== "RUNNABLE";
  // A refusal, which has no stack, follows from the preview's own declaration or size.
  return answer.kind === "died" || answer.response.thrown?.stack !== undefined;
}
