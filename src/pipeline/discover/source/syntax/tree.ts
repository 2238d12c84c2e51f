import type { Token } from "../../../../lib/kotlin/lexer.ts";

/** The declarations of one file. Names are as written, and arguments are still tokens. */
export interface KotlinFile {
  path: string;
  packageName: string;
  /** The imported paths, by the name that each makes visible. */
  imports: Map<string, string[]>;
  starImports: string[];
  definitions: Definition[];
  functions: AnnotatedFunction[];
  /** The `val`s of classes and objects. */
  properties: Property[];
}

/** The top level of a file, or the body of a class or object. */
export interface Scope {
  file: KotlinFile;
  parent: Scope | undefined;
  owners: string[];
  qualifiedName: string;
}

export interface Annotation {
  name: string[];
  argumentList: Token | undefined;
}

export interface AnnotatedFunction {
  name: string;
  scope: Scope;
  line: number;
  annotations: Annotation[];
  parameterList: Token;
  needsReceiver: boolean;
}

interface Named {
  name: string;
  scope: Scope;
  modifiers: string[];
}

export interface Property extends Named {
  /** The declared type, or else the class, object or function that the initializer names. Empty if that is unclear. */
  typeHint: string[];
}

/** A class, interface or object. */
export interface ClassDefinition extends Named {
  kind: "class";
  isObject: boolean;
  /** The names between the class's name and its body, which include its supertypes. */
  headerNames: string[][];
  annotations: Annotation[];
  /** The primary constructor's parameters, if they directly follow the name. */
  parameterList: Token | undefined;
}

export interface AliasDefinition extends Named {
  kind: "alias";
  target: string[];
}

export interface ConstantDefinition extends Named {
  kind: "constant";
  declaredType: string | undefined;
  initializer: Token[];
}

/** Something that an annotation or its arguments can refer to. */
export type Definition = ClassDefinition | AliasDefinition | ConstantDefinition;

export function qualify(container: string, name: string): string {
  return container === "" ? name : `${container}.${name}`;
}
