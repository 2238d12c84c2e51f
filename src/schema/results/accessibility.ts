import type { RuleName } from "../generated/rule-names.ts";
import type { Bounds } from "../wire/semantics.ts";

export interface Finding {
  rule: RuleName;
  level: "error" | "warning";
  message: string;
  fix: string;
  bounds: Bounds;
  /** The check of Google's Accessibility Test Framework that found it, alone or as well. */
  check?: string;
}

export interface AccessibilityFields {
  /** Empty for a preview that was checked and is clean. A finding's badge is its position, from 1. */
  findings?: Finding[];
  /** Its findings fail the run. */
  findingsFail?: boolean;
  /** The image with a badge on each finding, and a legend. */
  annotated?: string;
}
