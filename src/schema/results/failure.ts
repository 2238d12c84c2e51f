import type { Problem } from "../../lib/errors.ts";

export interface Failure {
  /** What went wrong. */
  message: string;
  /** The stack trace, if something was thrown. */
  stack?: string;
  /** The way out. */
  hint?: string;
  /** Where it went wrong: each compile error, or the user's own frame that threw. */
  problems?: Problem[];
}
