import type { Commands } from "../../../schema/options/commands.ts";
import type { PreviewResult, RunResult } from "../../../schema/results/results.ts";
import type { Style } from "../style.ts";

export interface View {
  command: keyof Commands;
  style: Style;
  verbose: boolean;
}

/** What one feature adds to the text output. */
export interface Section {
  /** Plain lines under a preview's heading. */
  details?(preview: PreviewResult, view: View): string[];
  /** Printable lines that take the place of the count of previews. */
  summary?(result: RunResult, view: View): string[] | undefined;
  /** Printable lines after the summary. */
  footer?(result: RunResult, view: View): string[];
}
