export interface InspectionRequest {
  /** Skips the inspection if the pixels are known, or if it would be costly anyway, as in a long capture. */
  onlyIfNew: boolean;
  /** On Android, also run Google's Accessibility Test Framework. */
  frameworkChecks?: boolean;
}

/** What the image shows, as assistive technology sees it. Of an animation, that is its last frame. */
export interface Inspection {
  /** One for each window, from back to front. */
  roots: Element[];
  frameworkResults?: FrameworkResult[];
}

/** In the pixels of the image. */
export interface Bounds {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A node of the unmerged semantics tree. */
export interface Element {
  /** The part that shows. It has no area when all of it is clipped or scrolled away. */
  bounds: Bounds;
  /** The unclipped bounds, if they are larger than the visible ones. */
  fullBounds?: Bounds;
  /** With the room that Material's `minimumInteractiveComponentSize` keeps free around it. */
  touchBounds?: Bounds;
  /** What it displays, or what a text field holds. */
  text?: string;
  /** Its `contentDescription`. */
  label?: string;
  /** Such as `Button`, `Checkbox` or `Image`. */
  role?: string;
  testTag?: string;
  /** Its `stateDescription`, or how far a slider or progress bar is. */
  value?: string;
  /**
   * Of `disabled`, `selected`, `unselected`, `checked`, `unchecked`, `mixed`, `focused`, `editable`, `password`,
   * `error`, `heading`, `dialog`, `popup`, `scrollsHorizontally`, `scrollsVertically`, and `hidden` from screen readers.
   */
  states?: string[];
  /** Such as `click`, `longClick`, `setText` or `setProgress`. */
  actions?: string[];
  /** A screen reader reads it and its children as one. */
  merges?: boolean;
  textLayout?: TextLayout;
  children: Element[];
}

export interface TextLayout {
  /** The room that the text was given. */
  box: Bounds;
  /** The part of `box` that its parents let show. */
  visible: Bounds;
  /** What all of the text takes when it wraps at the width of `box`. */
  neededWidth: number;
  neededHeight: number;
  neededLines: number;
  maxLines?: number;
  overflow: "clip" | "ellipsis" | "visible";
  runs: TextRun[];
}

/** A stretch of one line in one style. */
export interface TextRun {
  bounds: Bounds;
  /**
   * In pixels.
   * @kotlin Float
   */
  fontSize: number;
  bold: boolean;
  /**
   * ARGB, as the style names it. Absent for a brush.
   * @kotlin Long
   */
  color?: number;
}

/** An error or warning of the Accessibility Test Framework. */
export interface FrameworkResult {
  /** The check's class, such as `SpeakableTextPresentCheck`. */
  check: string;
  level: "error" | "warning";
  message: string;
  bounds: Bounds;
}
