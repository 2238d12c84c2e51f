// The types that users of the API meet, besides the commands' own options and results.
import type { RunContext } from "../runtime/context.ts";
import type { Caller } from "../schema/caller.ts";

export interface OpenOptions {
  /**
   * Promises that the project is compiled at most once while it is open, as in one command or one Gradle build. Nothing
   * is then prepared for a later edit. Default: false.
   */
  isOneBuild?: boolean;
  /** Whether commands go to the project's sidecar process, if it has one. Default: true. */
  usesSidecar?: boolean;
}

/** How to follow and cancel one call. All of it is optional. */
export interface CallOptions extends Partial<RunContext> {
  /** Default: a user. */
  caller?: Caller;
}
