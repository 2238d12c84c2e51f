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
  /** The same for two builds of it, and different for overloads. */
  key: string;
  /** What another file must spell to use it. Absent for what can be used unspelled, such as an operator. */
  name?: string;
  digest: string;
  /** The code of what is `inlined` and the value of a `constant` are copied into the classes that use it. */
  kind: "plain" | "private" | "inlined" | "constant";
}
