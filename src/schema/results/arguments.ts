import type { ArgumentInfo } from "../wire/arguments.ts";

export interface ArgumentFields {
  /** The parameters and their parts, in the order of their declarations. Absent when there are none. */
  arguments?: ArgumentInfo[];
  /** The values that `--arg` or an edge case set, by path. */
  args?: Record<string, string>;
  /** The qualified name of the function, when `--composable` chose it. */
  composable?: string;
  edgeCase?: EdgeCase;
}

export interface EdgeCase {
  /** What was tried, such as `title: very long` or `200% font`. */
  name: string;
  /** The id of the preview that it was tried on. */
  of: string;
  /** `rejected` is no fault: the values cannot be built, as when a constructor's `require` refuses them. */
  verdict: "crashed" | "clipped" | "ok" | "rejected";
  /** The command that renders this case alone. */
  reproduce: string;
}

export interface ArgumentRunFields {
  /** One image of all the edge cases. */
  contactSheet?: string;
}
