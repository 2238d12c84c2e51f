/** The package that a Kotlin file declares, or "" if it has none. */
export function packageOf(source: string): string {
  return /^\W*package\s+([^\s;]+)/m.exec(source)?.[1]?.replaceAll("`", "") ?? "";
}
