// The page imports this, so it must not need Node.
import type { Bounds } from "../wire/semantics.ts";

/** A component that a difference comes from. */
export interface Cause {
  /** The composable's name. */
  name: string;
  /** The function that calls it, unless the line is in the composable itself. */
  within?: string;
  /** The source file, from the project root. */
  file: string;
  /** The line that lays it out. */
  line: number;
  /** Where it is in the new image. Of several alike, this is the first. */
  bounds: Bounds;
  /** Such as `is 8 dp taller`. */
  words: string;
}

/** Such as `Cart.kt:42`. */
export function shortPlace({ file, line }: { file: string; line: number }): string {
  return `${file.split("/").at(-1)}:${line}`;
}

/** Such as "`PriceRow` (Cart.kt:42) is 8 dp taller." */
export function describeCause(cause: Cause): string {
  const { name, within, words } = cause;
  return `\`${name}\`${within === undefined ? "" : ` in \`${within}\``} (${shortPlace(cause)}) ${words}.`;
}

export function causeLines({ mismatch }: { mismatch?: { causes?: Cause[] } }): string[] {
  return (mismatch?.causes ?? []).map(describeCause);
}
