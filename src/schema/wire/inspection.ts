import type { ComposableCall } from "./components.ts";
import type { Element, FrameworkResult } from "./semantics.ts";

/**
 * What is read after the picture. Each gives the semantics, but `change` only if they can be read and never for a long
 * capture, where they are costly. `accessibility` adds Google's Accessibility Test Framework on Android,
 * `components` the composables that were called, and `everything` both. `layout` is what explains a change: only those
 * composables, without their parameters and with no semantics.
 */
export type InspectionRequest = "change" | "semantics" | "accessibility" | "components" | "everything" | "layout";

/** What the image shows, as assistive technology sees it. Of an animation, that is its last frame. */
export interface Inspection {
  /** One for each window, from back to front. */
  roots: Element[];
  frameworkResults?: FrameworkResult[];
  /** Absent for a long capture, whose content is never composed all at once. */
  calls?: ComposableCall[];
}
