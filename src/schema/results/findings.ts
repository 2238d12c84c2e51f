// How the terminal, CI's files and the page all word findings. The page imports this, so it must not need Node.
import type { Finding } from "./accessibility.ts";

/** Such as `2 errors, 1 warning`. */
export function countFindings(findings: Finding[]): string {
  const counts = (["error", "warning"] as const).flatMap((level) => {
    const count = findings.filter((finding) => finding.level === level).length;
    return count > 0 ? `${count.toLocaleString("en-US")} ${level}${count === 1 ? "" : "s"}` : [];
  });
  return counts.join(", ") || "no findings";
}

/** Two lines for each, numbered as their badges are. */
export function findingLines(findings: Finding[]): string[] {
  return findings.flatMap(({ level, rule, message, fix }, index) => [
    `${index + 1}. ${level} ${rule}: ${message}`,
    `   Fix: ${fix}`,
  ]);
}
