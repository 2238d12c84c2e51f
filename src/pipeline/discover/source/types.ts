import type { Declaration, OptionAnnotation, PreviewParams } from "../../../schema/wire/declaration.ts";

export interface SourceFile {
  path: string;
  text: string;
}

/** One `@Preview` that applies to a function, directly or through a multipreview. */
export interface SourceAnnotation {
  /** Only the arguments that are written out and whose values the scan could work out. */
  params: PreviewParams;
  /** The names of the arguments whose values only the compiler knows, such as a library's constant. */
  unresolved: string[];
  /** True where SOURCE retention keeps it out of class files: the Desktop annotation, or such a multipreview. */
  sourceOnly: boolean;
}

/** An option that applies to a function, directly or through a multipreview. */
export interface SourceOption extends OptionAnnotation, Pick<SourceAnnotation, "unresolved" | "sourceOnly"> {}

/** A function that has at least one annotation; `previews` is empty when none of them is known as a preview. */
export interface SourceFunction {
  declaration: Declaration;
  path: string;
  /** The line of the `fun` keyword, from 1. */
  line: number;
  /** True for an extension function or one with context parameters. */
  needsReceiver: boolean;
  previews: SourceAnnotation[];
  options: SourceOption[];
  /** Those on the function and on its multipreviews, qualified where the sources tell. */
  annotationNames: string[];
  /** The names of its matrix's samples, where their object is in the sources. */
  samples?: string[];
}
