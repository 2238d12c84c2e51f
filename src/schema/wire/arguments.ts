/** What to pass for a composable's parameters. */
export interface ArgumentRequest {
  /** By path, such as `title` or `order.lines[0].name`, as the user wrote them. */
  values: Record<string, string>;
  /** Report the arguments and draw nothing, which works even for a composable that throws. */
  describeOnly?: boolean;
}

/** A parameter, or a part of one, and the value that it had in a render. */
export interface ArgumentInfo {
  /** Its path, which `--arg` takes. */
  name: string;
  /** The simple name of its type. For a `State`, a `Flow` or a value class, that of what it holds. */
  type: string;
  /**
   * `formatted` is text of one form, such as a date. An `object` is set through its parts, and `other` not at all.
   * @extensible
   */
  kind: "boolean" | "text" | "integer" | "decimal" | "choice" | "color" | "formatted" | "list" | "object" | "other";
  /** As `--arg` takes it; for a list, its size. Absent for an object, and for a default that is no constant. */
  value?: string;
  /**
   * Where the value came from.
   * @extensible
   */
  source: "given" | "generated" | "provided" | "default";
  /** Whether it can be null. */
  nullable: boolean;
  /** An enum's entries, or a sealed type's subclasses. */
  choices?: string[];
  /**
   * From `@IntRange`, `@FloatRange` or `@Size`. For text and lists it bounds the length.
   * @kotlin Double
   */
  min?: number;
  /**
   * The upper bound that goes with `min`.
   * @kotlin Double
   */
  max?: number;
}
