// What the page and its server say to each other about live renders. The page imports it, so it must not need Node.

import type { Picture } from "./page-data.ts";
import type { Failure } from "./results/failure.ts";
import type { ArgumentInfo } from "./wire/arguments.ts";
import type { Element } from "./wire/semantics.ts";

export interface LiveRequest {
  /** A preview of the last run. */
  key: string;
  /** Render this in the preview's place. It must be one of those that the preview calls. */
  composable?: string;
  values: Record<string, string>;
  /** They replace those of the preview's capture. */
  steps: string[];
}

export interface LiveRender {
  /** The picture's name is a data URL, since the image is not stored. */
  picture?: Picture;
  /** The picture's semantics, by which a click on it becomes a step. */
  roots?: Element[];
  arguments?: ArgumentInfo[];
  error?: Failure;
  /** The command line that renders the same image. It is empty if none does. */
  command: string;
}
