import type { Declaration, PreviewParams } from "./declaration.ts";

/** One line from the engine to a worker. Exactly one field is set. */
export interface Request {
  scan?: ScanRequest;
  /** Loads the renderer. `scan` comes before it, `expand` and `render` after it. */
  start?: StartRequest;
  expand?: ExpandRequest;
  render?: RenderRequest;
}

/** One line back: the field named like the request's, or `thrown`. */
export interface Response {
  scan?: ScanResult;
  expand?: ExpandResult;
  render?: RenderResult;
  thrown?: Thrown;
  /** What the user's code printed meanwhile. */
  output?: string;
}

export interface Thrown {
  /** The root cause's class and message. */
  message: string;
  /** Absent when the renderer refused the preview itself and `message` says it all. */
  stack?: string;
  /** The JVM cannot be trusted after this, as after running out of memory. */
  fatal: boolean;
}

export interface ScanRequest {
  /** The module's own class folders and jars. */
  classes: string[];
  /** Where annotation classes are looked up. */
  libraries: string[];
  /** Functions to report even with no annotation, since theirs has SOURCE retention. */
  sourceOnlyNames: string[];
}

export interface ScanResult {
  functions: CompiledFunction[];
}

export interface CompiledFunction {
  declaration: Declaration;
  call: Call;
  previews: PreviewParams[];
  composable: boolean;
  /** True for an extension function or one with context parameters. */
  needsReceiver: boolean;
}

/** How to call a preview function by reflection. */
export interface Call {
  className: string;
  methodName: string;
  descriptor: string;
  arguments: Argument[];
  /** The class that `@PreviewWrapper` names. */
  wrapperClass?: string;
}

export interface Argument {
  name: string;
  hasDefault: boolean;
  provider?: Provider;
}

export interface Provider {
  className: string;
  limit?: number;
}

export interface StartRequest {
  /** Font files that supply the characters which the default fonts lack. */
  fallbackFonts: string[];
  /** The folder that holds the renderers' own files. */
  assetsDir: string;
}

export interface ExpandRequest {
  provider: Provider;
  /** Where to stop counting, since a sequence can be endless. */
  maxValues: number;
}

export interface ExpandResult {
  /** One for each value; empty where the provider gives no name. */
  displayNames: string[];
}

export interface RenderRequest {
  call: Call;
  /** Which of the provider's values to pass. */
  valueIndex?: number;
  screen: Screen;
  inspectionMode: boolean;
  /** Pixel hashes whose images the engine already has. */
  knownHashes: string[];
  /** Gets the pixels as RGBA rows with straight alpha, unless their hash is known. */
  pixelsFile: string;
}

/** The screen that a preview is laid out on. Sizes are in pixels. */
export interface Screen {
  width: number;
  height: number;
  /** The image is as wide as its content, up to `width`. */
  wrapWidth: boolean;
  wrapHeight: boolean;
  dpi: number;
  /** @kotlin Float */
  fontScale: number;
  uiMode: number;
  /** A BCP 47 language tag. */
  locale: string;
  rightToLeft: boolean;
  round: boolean;
  systemUi: boolean;
  showBackground: boolean;
  /**
   * ARGB. Absent means the platform's window background.
   * @kotlin Long
   */
  backgroundColor?: number;
}

export interface RenderResult {
  width: number;
  height: number;
  /** SHA-256 of `<width>x<height>`, a line feed, and the RGBA rows. */
  pixelHash: string;
  warnings: string[];
}
