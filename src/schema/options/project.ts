/** What every command takes. */
export interface ProjectOptions {
  /**
   * A folder in the Gradle project. Default: the current one.
   * @value DIR
   */
  project?: string;
  /** Print one JSON document and nothing else on stdout. */
  json?: boolean;
  /** Show progress even in a pipe; --no-progress hides it on a terminal. */
  progress?: boolean;
  /** Show Gradle's log, stack traces and what previews print. */
  verbose?: boolean;
}
