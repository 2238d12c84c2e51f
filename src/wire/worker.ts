import type { Declaration, OptionAnnotation, PreviewParams } from "./declaration.ts";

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
  /** The request left something behind that would spoil later previews, so the JVM must be replaced. */
  spoiled?: boolean;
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
  /** The simple names of the annotations to report as options. */
  optionNames: string[];
  /** The qualified name of a composable to look for in `classes` and `libraries`. */
  wrapperName?: string;
}

export interface ScanResult {
  /** Ordered by class and method. */
  functions: CompiledFunction[];
  /** Absent when there is none of that name whose last parameter is its content and whose others have defaults. */
  wrapper?: Call;
  /** Whether there is any function of that name, callable or not. */
  wrapperNameExists?: boolean;
}

export interface CompiledFunction {
  declaration: Declaration;
  call: Call;
  previews: PreviewParams[];
  /** On the function or on a multipreview that it uses. */
  options: OptionAnnotation[];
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
  /** The JVM name of its type as declared, even where a value class is passed unboxed. */
  className?: string;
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
  sdk?: AndroidSdk;
}

export interface AndroidSdk {
  apiLevel: number;
  jar: string;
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
  capture: Capture;
  /** Goes around the preview and its own `@PreviewWrapper`. */
  wrapper?: Call;
  inspectionMode: boolean;
  /** Pixel hashes whose images the engine already has. */
  knownHashes: string[];
  /** Gets the pixels as RGBA rows with straight alpha, unless their hash is known. */
  pixelsFile: string;
}

/** When, and scrolled to where, the image is taken. With no field set: once the UI has settled. */
export interface Capture {
  /** Take it at this virtual time instead. */
  atMillis?: number;
  /** Take several, the first at `atMillis`. */
  animation?: Animation;
  scroll?: Scroll;
}

export interface Animation {
  frameCount: number;
  frameMillis: number;
}

export interface Scroll {
  /** `long` is the whole content, stitched. */
  to: "top" | "end" | "long";
  horizontal: boolean;
  /** Scroll no further than this. Absent means the renderer's own limit, which warns when it is reached. */
  maxPixels?: number;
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

/** An animation's frames are all one size, and come as one tall image with the first on top. */
export interface RenderResult {
  width: number;
  height: number;
  /** SHA-256 of `<width>x<height>`, a line feed, and the RGBA rows. */
  pixelHash: string;
  warnings: string[];
}
