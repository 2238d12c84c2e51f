import type { Declaration, OptionAnnotation, PreviewParams } from "./declaration.ts";
import type { Provider } from "./provider.ts";

export interface ScanRequest {
  /** The module's own class folders and jars. */
  classes: string[];
  /** Where annotation classes are looked up. */
  libraries: string[];
  /** The code that the project builds itself, in all modules. Resource accessors are looked for there. */
  ownClasspath: string[];
  /** Functions to report even with no annotation, since theirs has SOURCE retention. */
  sourceOnlyNames: string[];
  /** The simple names of the annotations to report as options. A function that has one is reported too. */
  optionNames: string[];
  /** The qualified name of a composable to look for in `classes` and `libraries`. */
  wrapperName?: string;
  /** The qualified name of a plain function to look for there. */
  setUpName?: string;
  /**
   * A composable to report with its required parameters generated, and with a plain `@Preview` if it has none.
   * It is a qualified name, or the end of one.
   */
  composableName?: string;
}

export interface ScanResult {
  /** Ordered by class and method. */
  functions: CompiledFunction[];
  accessors: ResourceAccessor[];
  /** Absent when there is none of that name whose last parameter is its content and whose others have defaults. */
  wrapper?: Call;
  /** Whether there is any function of that name, callable or not. */
  wrapperNameExists?: boolean;
  /** Absent when there is none of that name that takes nothing or a `Context`. */
  setUp?: Call;
}

/** A class that Compose Resources generated, with properties such as `Res.string.title`. */
export interface ResourceAccessor {
  classFile: string;
  /** Of the class without the places of its strings. */
  digest: string;
  items: StringItem[];
}

/** Where one translation of a string, a plural or an array is. */
export interface StringItem {
  /** As in `string:title`. */
  id: string;
  path: string;
  /** @kotlin Long */
  offset: number;
  /** @kotlin Long */
  size: number;
}

export interface CompiledFunction {
  declaration: Declaration;
  call: Call;
  previews: PreviewParams[];
  /** On the function or on a multipreview that it uses. */
  options: OptionAnnotation[];
  /** The qualified names of the annotations on the function and on its multipreviews. */
  annotationNames: string[];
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
  /** The module's `@Generate` functions. Absent when there are none, or no arguments. */
  typeProviders?: TypeProvider[];
}

/** A function that gives the generated values of the type that it returns. */
export interface TypeProvider {
  className: string;
  methodName: string;
  descriptor: string;
}

export interface Argument {
  name: string;
  hasDefault: boolean;
  /** The JVM name of its type as declared, even where a value class is passed unboxed. */
  className?: string;
  provider?: Provider;
  /** Its value is built from its type. */
  generated?: boolean;
}
