/** Takes `app` and `feature/home` as well as `:feature:home`. */
export function toGradlePath(name: string): string {
  const parts = name.split(/[:/\\]/).filter((part) => part !== "" && part !== ".");
  return `:${parts.join(":")}`;
}
