export function plural(count: number, noun: string): string {
  // `toLocaleString` takes 20 ms to load its data.
  const grouped = `${count}`.replace(/(?<!\.\d*)\B(?=(\d{3})+(\.|$))/g, ",");
  return `${grouped} ${noun}${count === 1 ? "" : "s"}`;
}

/** Compares by code unit, so that an order never depends on the host's locale. */
export function compareText(a: string, b: string): number {
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

/** A module as a sentence names it. The root's path, a lone colon, would read as punctuation. */
export function moduleName(path: string): string {
  return path === ":" ? "the root module" : path;
}

export function capitalize(text: string): string {
  return text.charAt(0).toUpperCase() + text.slice(1);
}
