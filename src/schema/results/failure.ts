import type { Problem } from "../../lib/errors.ts";

/** Why a run or a preview failed. */
export interface Failure {
  /** What went wrong. */
  message: string;
  /** The stack trace, if something was thrown. */
  stack?: string;
  /** What to do about it. */
  hint?: string;
  /** Where it went wrong: each compile error, or the line of your code that threw. */
  problems?: Problem[];
}
