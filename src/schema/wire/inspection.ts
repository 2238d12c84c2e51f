import type { ComposableCall } from "./components.ts";
import type { Element, FrameworkResult } from "./semantics.ts";

export interface InspectionRequest {
  /** Skips the inspection if the pixels are known, or if it would be costly anyway, as in a long capture. */
  onlyIfNew: boolean;
  /** On Android, also run Google's Accessibility Test Framework. */
  frameworkChecks?: boolean;
  /** Also read which composables were called. */
  calls?: boolean;
}

/** What the image shows, as assistive technology sees it. Of an animation, that is its last frame. */
export interface Inspection {
  /** One for each window, from back to front. */
  roots: Element[];
  frameworkResults?: FrameworkResult[];
  /** Absent for a long capture, whose content is never composed all at once. */
  calls?: ComposableCall[];
}
