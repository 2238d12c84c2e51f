// The page imports this file too, so it must not need Node.

/** Whether `path` is inside `whole`, as `order.lines[0]` is inside `order`. */
export function isPartOf(path: string, whole: string): boolean {
  return path.startsWith(`${whole}.`) || path.startsWith(`${whole}[`);
}

/** `values` with `changes`. A new size, subclass or null takes away the parts that were set under the old one. */
export function withChanges(values: Record<string, string>, changes: Record<string, string>): Record<string, string> {
  const changed = Object.keys(changes);
  const kept = Object.entries(values).filter(([path]) => !changed.some((whole) => isPartOf(path, whole)));
  return { ...Object.fromEntries(kept), ...changes };
}
