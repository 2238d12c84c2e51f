// How the terminal, CI's files and the page all word findings. The page imports this, so it must not need Node.
import type { Finding } from "./accessibility.ts";
import { shortPlace } from "./causes.ts";

/** Such as `2 errors, 1 warning`. */
export function countFindings(findings: Finding[]): string {
  const counts = (["error", "warning"] as const).flatMap((level) => {
    const count = findings.filter((finding) => finding.level === level).length;
    return count > 0 ? `${count.toLocaleString("en-US")} ${level}${count === 1 ? "" : "s"}` : [];
  });
  return counts.join(", ") || "no findings";
}

/** Its message, with the line of its element where that is known. */
export function placedMessage({ message, file, line }: Finding): string {
  return file === undefined || line === undefined ? message : `${message} (${shortPlace({ file, line })})`;
}

/** Two lines for each, numbered as their badges are. */
export function findingLines(findings: Finding[]): string[] {
  return findings.flatMap((finding, index) => [
    `${index + 1}. ${finding.level} ${finding.rule}: ${placedMessage(finding)}`,
    `   Fix: ${finding.fix}`,
  ]);
}

/** A finding with all the previews that have it, such as the light and the dark one of a component. */
export interface Fault<Preview> {
  finding: Finding;
  previews: Preview[];
}

/** Joins the findings of different previews that say the same. Two in one preview stay two. */
export function faultsIn<Preview extends { findings?: Finding[] }>(previews: Preview[]): Fault<Preview>[] {
  const alike = new Map<string, Fault<Preview>[]>();
  const faults: Fault<Preview>[] = [];
  for (const preview of previews) {
    for (const finding of preview.findings ?? []) {
      const key = `${finding.level} ${placedMessage(finding)}`;
      const known = alike.get(key)?.find((fault) => fault.previews.at(-1) !== preview);
      if (known) {
        known.previews.push(preview);
        continue;
      }
      const fault = { finding, previews: [preview] };
      faults.push(fault);
      alike.set(key, [...(alike.get(key) ?? []), fault]);
    }
  }
  return faults;
}

/** Counts a fault once, however many previews have it. */
export function countFaults(previews: { findings?: Finding[] }[]): string {
  return countFindings(faultsIn(previews).map(({ finding }) => finding));
}
