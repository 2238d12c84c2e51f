/** The arguments of one `@Preview`, under its own names. */
export interface PreviewParams {
  name?: string;
  group?: string;
  apiLevel?: number;
  widthDp?: number;
  heightDp?: number;
  locale?: string;
  /** @kotlin Double */
  fontScale?: number;
  showSystemUi?: boolean;
  showBackground?: boolean;
  /** @kotlin Long */
  backgroundColor?: number;
  uiMode?: number;
  device?: string;
  wallpaper?: number;
  /** Not an argument: set for the `@Preview` of a toolkit that is not Compose UI. */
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
