export type Integer = { type: "Int" | "Long"; value: bigint };
export type Real = { type: "Float" | "Double"; value: number };

/** A compile-time value with its Kotlin type, which decides how it divides, overflows and prints. */
export type Value = Integer | Real | { type: "String" | "Char"; value: string } | { type: "Boolean"; value: boolean };

/** The longest string constant that a class file can hold. */
const MAX_STRING_LENGTH = 65_535;

export function integer(type: Integer["type"], value: bigint): Integer {
  return { type, value: BigInt.asIntN(bitsIn(type), value) };
}

export function real(type: Real["type"], value: number): Real | undefined {
  const rounded = type === "Float" ? Math.fround(value) : value;
  return Number.isFinite(rounded) ? { type, value: rounded } : undefined;
}

export function string(value: string): Value | undefined {
  return value.length > MAX_STRING_LENGTH ? undefined : { type: "String", value };
}

export function bitsIn(type: Integer["type"]): number {
  return type === "Int" ? 32 : 64;
}

export function isInteger(value: Value): value is Integer {
  return value.type === "Int" || value.type === "Long";
}

export function isReal(value: Value): value is Real {
  return value.type === "Float" || value.type === "Double";
}

/** The shortest decimal that reads back as the same 32-bit float. */
export function shortestFloat(value: number): number {
  for (let digits = 1; digits <= 9; digits++) {
    const candidate = Number(value.toPrecision(digits));
    if (Math.fround(candidate) === value) return candidate;
  }
  return value;
}

/** The value as a string template shows it. */
export function display(value: Value): string | undefined {
  if (!isReal(value)) return String(value.value);
  // Outside this range the JVM prints an exponent, with digits that vary by JDK.
  const size = Math.abs(value.value);
  if (!Object.is(value.value, 0) && (size < 1e-3 || size >= 1e7)) return undefined;
  const shortest = value.type === "Float" ? shortestFloat(value.value) : value.value;
  return Number.isInteger(shortest) ? `${shortest}.0` : String(shortest);
}
