// What the page and its server say to each other about live arguments. The page imports it, so it must not need Node.

import type { Picture } from "./page-data.ts";
import type { Failure } from "./results/failure.ts";
import type { ArgumentInfo } from "./wire/arguments.ts";

export interface LiveRequest {
  /** A preview of the last run. */
  key: string;
  /** Render this in the preview's place. It must be one of those that the preview calls. */
  composable?: string;
  values: Record<string, string>;
}

export interface LiveRender {
  /** The picture's name is a data URL, since the image is not stored. */
  picture?: Picture;
  arguments?: ArgumentInfo[];
  error?: Failure;
  /** The command line that renders the same image. */
  command: string;
}
