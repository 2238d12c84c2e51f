export interface CompileRequest {
  /** All of the compiler's command line but `-d`. */
  arguments: string[];
  /** The module's classes, in which those of `fileNames` are replaced. A failure leaves them as they were. */
  classesDir: string;
  /** The names of the source files among the arguments, such as `Card.kt`. */
  fileNames: string[];
}

export interface CompileResult {
  succeeded: boolean;
  /** The compiler's messages, in the form that Gradle prints them. */
  messages: string;
  /** What the files declared in their old classes, and what in their new ones. */
  before: Declared[];
  after: Declared[];
}

/** A top-level declaration, or a class with its members, as far as other files' classes can depend on it. */
export interface Declared {
  /** Identifies the declaration across builds. Overloads have different keys. */
  key: string;
  /** The name that a file must contain to use it. Absent if none is needed, as for an operator. */
  name?: string;
  /** The internal name of the top-level class that has it, such as `shop/CardKt`. */
  owner: string;
  isClass: boolean;
  /** It has the internal name of each class in the signature. */
  digest: string;
  /** The code of what is `inlined` and the value of a `constant` are copied into the classes that use it. */
  kind: "plain" | "private" | "inlined" | "constant";
}
