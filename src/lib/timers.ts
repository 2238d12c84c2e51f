/** Node's timers fire at once, or throw, for anything longer. */
const MAX_TIMER_MILLIS = 2 ** 31 - 1;

export function timerMillis(seconds: number): number {
  return Math.min(Math.ceil(seconds * 1000), MAX_TIMER_MILLIS);
}

/** Waits for `work`, but throws as soon as `signal` aborts. The work itself is not cancelled. */
export function untilAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    if (signal.aborted) abort();
    signal.addEventListener("abort", abort);
    work.then(resolve, reject).finally(() => signal.removeEventListener("abort", abort));
  });
}
