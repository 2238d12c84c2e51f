/** The arguments of one `@Preview`, under its own names. */
export interface PreviewParams {
  /** The preview's display name. */
  name?: string;
  /** The group that it belongs to. */
  group?: string;
  /** The Android API level that it asks for. */
  apiLevel?: number;
  /** The width in dp. */
  widthDp?: number;
  /** The height in dp. */
  heightDp?: number;
  /** The locale, such as `fr`. */
  locale?: string;
  /**
   * The factor on the size of text.
   * @kotlin Double
   */
  fontScale?: number;
  /** Whether it asks for the system's bars. */
  showSystemUi?: boolean;
  /** Whether a background is drawn behind it. */
  showBackground?: boolean;
  /**
   * That background's colour, as ARGB.
   * @kotlin Long
   */
  backgroundColor?: number;
  /** Android's `uiMode` bits, which include night mode. */
  uiMode?: number;
  /** The device's id or specification. */
  device?: string;
  /** The wallpaper that it asks for, as a constant of `Wallpapers`. */
  wallpaper?: number;
  /**
   * Not an argument: set for the `@Preview` of a toolkit that is not Compose UI.
   * @extensible
   */
  toolkit?: "glance" | "tiles";
}

/** A parameter of a preview function. */
export interface Parameter {
  name: string;
  /** The type's simple name with no arguments or `?`; an alias keeps its own name, and a function type is `Function`. */
  type: string;
  /** The simple name of its `@PreviewParameter` provider. */
  provider?: string;
}

/** What tells one function from every other in a module. The source scan and the class scan must agree on it. */
export interface Declaration {
  packageName: string;
  /** The source file's name, such as `Card.kt`. */
  fileName: string;
  /** The enclosing classes and objects, outermost first. An unnamed companion is `Companion`. */
  owners: string[];
  /** As written in the source, without backticks. */
  name: string;
  parameters: Parameter[];
}

/** An annotation that tunes a preview, such as `@CaptureAt`. It is known by its simple name, in any package. */
export interface OptionAnnotation {
  name: string;
  /** The explicit arguments. An enum is its entry's name, an array is a list, and an annotation is its arguments. */
  arguments: Record<string, unknown>;
}
