/** A rectangle, in the pixels of the image. */
export interface Bounds {
  /** Its left edge. */
  x: number;
  /** Its top edge. */
  y: number;
  /** Its width. */
  width: number;
  /** Its height. */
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
  /** Its `Modifier.testTag`. */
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
  /** How its text was laid out. */
  textLayout?: TextLayout;
  /** The elements inside it. */
  children: Element[];
}

/** The room that a text has, and the room that it needs. */
export interface TextLayout {
  /** The room that the text was given. */
  box: Bounds;
  /** The part of `box` that its parents let show. */
  visible: Bounds;
  /** The width that all of the text takes when it wraps at the width of `box`. */
  neededWidth: number;
  /** The height that it then takes. */
  neededHeight: number;
  /** How many lines it then takes. */
  neededLines: number;
  /** The most lines that it may have. */
  maxLines?: number;
  /**
   * What becomes of text that does not fit.
   * @extensible
   */
  overflow: "clip" | "ellipsis" | "visible";
  /** Its stretches of one style. */
  runs: TextRun[];
}

/** A stretch of one line in one style. */
export interface TextRun {
  /** Where it is. */
  bounds: Bounds;
  /**
   * The font's size in pixels.
   * @kotlin Float
   */
  fontSize: number;
  /** Whether it is bold. */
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
