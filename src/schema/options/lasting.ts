import type { ProjectOptions } from "./project.ts";
import type { SharedOptions } from "./shared.ts";

export interface ReviewOptions extends SharedOptions {
  /**
   * The port on 127.0.0.1. Default: any free one.
   * @value N
   * @integer
   */
  port?: number;
}

export interface ServeOptions extends ProjectOptions {
  /** On by default. --no-output-schemas leaves them out of the list of tools, which halves it. Answers stay the same. */
  outputSchemas?: boolean;
}

/** The commands of the command line that last until they are stopped. Each is a front end over the API. */
export interface LastingCommands {
  /** Serve the last run's page on this machine, with buttons that approve changes. */
  review: ReviewOptions;
  /** Render again on every save, and print what changed. */
  watch: SharedOptions;
  /** Serve MCP on stdio. */
  serve: ServeOptions;
}
