import type { CompileRequest, CompileResult } from "./compile.ts";
import type { FixedInputs, Read } from "./inputs.ts";
import type { ExpandRequest, ExpandResult } from "./provider.ts";
import type { Question } from "./questions.ts";
import type { RenderRequest, RenderResult } from "./render.ts";
import type { ScanRequest, ScanResult } from "./scan.ts";

/** One line from the engine to a worker. Exactly one field is set. */
export interface Request {
  scan?: ScanRequest;
  /** Loads the renderer. `load`, `expand` and `render` come after it. On Android, another one changes the module. */
  start?: StartRequest;
  load?: LoadRequest;
  expand?: ExpandRequest;
  render?: RenderRequest;
  /** For the resident compiler's JVM, which takes no other. */
  compile?: CompileRequest;
}

/** One line back: the field named like the request's, or `thrown`. */
export interface Response {
  scan?: ScanResult;
  expand?: ExpandResult;
  render?: RenderResult;
  compile?: CompileResult;
  /** An interim response: the worker waits for a line with an `Answer`. */
  question?: Question;
  thrown?: Thrown;
  /** What the user's code printed meanwhile. */
  output?: string;
  /** The request left state behind that would corrupt later previews, so the JVM must be replaced. */
  spoiled?: boolean;
  /** What the outcome of `expand` or `render` depends on, in the order in which it was first read. */
  reads?: Read[];
}

export interface Thrown {
  /** The root cause's class and message. */
  message: string;
  /** Absent when the renderer refused the preview itself and `message` says it all. */
  stack?: string;
  /** The JVM cannot be trusted after this, as after running out of memory. */
  fatal: boolean;
  /** It was thrown on another thread, or was caused by an interrupt. */
  fromOtherThread?: boolean;
}

export interface StartRequest {
  /** Font files that supply the characters which the default fonts lack. */
  fallbackFonts: string[];
  /** Whether images must be the same on every operating system. */
  isPortable: boolean;
  /** The folder that holds the renderers' own files. */
  assetsDir: string;
  sdk?: AndroidSdk;
  /** What the paths of Android's packaged resources start from. */
  moduleDir: string;
  /** Android's part of the stable classpath that the JVM was not started with: AndroidX, `R` and the resources' paths. */
  moduleClasspath?: string[];
  /** See `AndroidModel`. */
  baseResources?: string;
  /** Where Android's fonts and native library are unpacked, for all of this user's workers, if there is such a place. */
  unpackDir?: string;
  /** How the paths of the lists start, which name the classes to preload. A flat JVM preloads none. */
  classLists?: string;
  /** Draw a sample, so that the first preview finds Compose loaded. */
  warmUp: boolean;
}

/** Replaces the class loader of the user's code, and with it all static state. */
export interface LoadRequest {
  classpath: string[];
  moduleDir: string;
  /** The project's own entries of the classpath. Reads in them are recorded by the name within the entry. */
  traced: string[];
  /** Files and folders that are part of every cache key, so that reads of them need no recording. */
  covered: string[];
  /** Absent for the machine's own clock and network, and for previews that share their static state. */
  fixedInputs?: FixedInputs;
}

export interface AndroidSdk {
  apiLevel: number;
  jar: string;
}
