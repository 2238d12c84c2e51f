/** The lowest level of finding that fails a run. */
export type FailOn = "errors" | "warnings";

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
