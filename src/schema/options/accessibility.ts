import type { SharedOptions } from "./shared.ts";

/** `framework` stands for the checks of Google's Accessibility Test Framework that match none of the others. */
export type RuleName = "touch-target" | "missing-label" | "contrast" | "duplicate-label" | "clipped-text" | "framework";

export interface A11yOptions extends SharedOptions {
  /** The lowest level of finding that fails the run. Default: as the accessibilityChecks setting says, else none. */
  failOn?: "errors" | "warnings";
}

export interface ComparisonOptions {
  /** Check accessibility too, whatever the accessibilityChecks setting says. */
  accessibility?: boolean;
  /**
   * The share of the pixels that may differ, from 0 to 1, in place of the tolerance settings.
   * @value RATIO
   * @minimum 0
   */
  tolerance?: number;
}

export interface AccessibilitySettings {
  /**
   * Check accessibility in verify.
   * @block
   */
  accessibilityChecks?: AccessibilityChecks;
}

export interface AccessibilityChecks {
  /** Whether verify checks. Default: false. */
  enabled?: boolean;
  /** An error fails the run. Default: true. */
  failOnErrors?: boolean;
  /** A warning or an error fails the run. Default: false. */
  failOnWarnings?: boolean;
  /** Draw the findings on a copy of the image. Default: true. */
  annotateScreenshots?: boolean;
}
