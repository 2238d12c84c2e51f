import type { ProjectOptions } from "./project.ts";

export interface ContextOptions extends ProjectOptions {
  /** What to show. Default: the saved scope, else structure. */
  scope?: "structure" | "compose" | "previews" | "patterns" | "full";
  /**
   * A number of tokens, or minimal (512), balanced (2,000) or performance (8,000). Default: as saved, else balanced.
   * @value N
   */
  maxTokens?: string;
  /**
   * Put this file and its neighbours first: a path from the project root, or a unique end of one. Can be repeated.
   * @value FILE
   */
  focus?: string[];
  /** Print an overview instead: modules, versions, previews, goldens and the next useful step. */
  insights?: boolean;
}
