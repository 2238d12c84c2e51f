import type { RuleName } from "../generated/rule-names.ts";
import type { Bounds } from "../wire/semantics.ts";

/** An accessibility fault of one element. Its badge is its position in the list, from 1. */
export interface Finding {
  /**
   * The rule that it breaks.
   * @extensible
   */
  rule: RuleName;
  /** How serious it is. */
  level: "error" | "warning";
  /** What is wrong. */
  message: string;
  /** How to mend it. */
  fix: string;
  /** Where it is in the image. */
  bounds: Bounds;
  /** The source file of the call that makes the element, from the project root. Absent where it could not be read. */
  file?: string;
  /** The line of that call. */
  line?: number;
  /** The check of Google's Accessibility Test Framework that found it, alone or as well. */
  check?: string;
}

export interface AccessibilityFields {
  /** Its accessibility faults, in the order of their badges. Empty if it is clean, absent if it was not checked. */
  findings?: Finding[];
  /** Its findings fail the run. */
  findingsFail?: boolean;
  /**
   * The image with a badge on each finding, and a legend.
   * @image
   */
  annotated?: string;
}
