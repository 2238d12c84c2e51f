// What is known of a command at run time. `npm run codegen` writes these from its types.

export interface FlagSpec {
  /** A `list` is a flag that can be repeated. */
  type: "string" | "number" | "boolean" | "list";
  description: string;
  choices?: string[];
  /** Present for numbers, in a list too. */
  integer?: boolean;
  /** A number is above 0 unless this is set. */
  takesZero?: boolean;
  required?: boolean;
  hidden?: boolean;
}

export type FlagSpecs = Record<string, FlagSpec>;

export interface CommandSpec {
  /** As it is typed, such as `verify` or `sidecar init`. */
  name: string;
  alias?: string;
  description: string;
  flags: FlagSpecs;
}

export interface MethodSpec {
  name: string;
  /** Whether it builds and renders: always, never, or only with one option. */
  renders: boolean | { with: string };
  flags: FlagSpecs;
}

/** `changed-only` sets the option `changedOnly`, and the command `sidecar init` is the method `sidecarInit`. */
export function camelCase(name: string): string {
  return name.replace(/[- ](\w)/g, (_, letter: string) => letter.toUpperCase());
}

export function takesNumbers({ type, integer }: FlagSpec): boolean {
  return type === "number" || integer !== undefined;
}

/** What is wrong with an option's value, as the end of a sentence. Undefined if nothing is. */
export function problemWith(value: unknown, spec: FlagSpec): string | undefined {
  const { type, integer, choices } = spec;
  if (type === "boolean") return typeof value === "boolean" ? undefined : "needs true or false";
  if (Array.isArray(value) !== (type === "list")) return type === "list" ? "needs a list" : "can be given only once";

  const values: unknown[] = [value].flat();
  if (choices) {
    const areAllChoices = values.every((it) => choices.includes(it as string));
    return areAllChoices ? undefined : `needs one of ${choices.join(", ")}`;
  }
  if (!takesNumbers(spec)) return values.every((it) => typeof it === "string" && it) ? undefined : "needs a value";
  if (spec.takesZero && value === 0) return undefined;
  const isNumber = integer ? Number.isInteger : Number.isFinite;
  const isValid = values.every((it) => isNumber(it) && Number(it) > 0);
  return isValid ? undefined : `needs a ${integer ? "whole " : ""}number above 0`;
}
