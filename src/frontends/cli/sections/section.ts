import type { AnyDocument } from "../../../api/index.ts";
import type { Fault } from "../../../schema/results/findings.ts";
import type { ReportedPreview } from "../../../schema/results/preview.ts";
import type { Style } from "../style.ts";

/** A command's document, or a round of `watch`, which has no exit code. */
export type Printable = Omit<AnyDocument, "exitCode">;

export interface View {
  command: string;
  style: Style;
  verbose: boolean;
}

export interface RunView extends View {
  /** The accessibility faults of the whole run. */
  faults: Fault<ReportedPreview>[];
}

/** What one feature adds to the text output. */
export interface Section {
  /** Plain lines under a preview's heading. */
  details?(preview: ReportedPreview, view: RunView): string[];
  /** Printable lines that take the place of the count of previews. */
  summary?(result: Printable, view: View): string[] | undefined;
  /** Printable lines after the summary. */
  footer?(result: Printable, view: View): string[];
}
