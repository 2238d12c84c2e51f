/** Node's timers fire at once, or throw, for anything longer. */
const MAX_TIMER_MILLIS = 2 ** 31 - 1;

export function timerMillis(seconds: number): number {
  return Math.min(Math.ceil(seconds * 1000), MAX_TIMER_MILLIS);
}
