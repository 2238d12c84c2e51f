export const TITLES = { desktop: "Desktop", android: "Android", app: "App" };

export interface Bench {
  workDir: string;
  /** The number of rounds for slow measurements. Quick ones get more. */
  rounds: number;
}

export interface Row {
  work: string;
  ours: string;
  against: string;
  result: string;
  target: string;
  isMet: boolean;
}

export interface Figure {
  name: string;
  value: number;
}

type Unit = "s" | "MB";

export function faster(work: string, ours: number, peer: Figure, target: number): Row {
  const ratio = peer.value / ours;
  const result = `${ratio.toFixed(1)}x faster`;
  return { ...figures(work, ours, peer, "s"), result, target: `${target}x faster`, isMet: ratio >= target };
}

export function within(work: string, ours: number, base: Figure, target: number, unit: Unit = "s"): Row {
  const ratio = ours / base.value;
  const result = `${ratio.toFixed(2)}x`;
  return { ...figures(work, ours, base, unit), result, target: `at most ${target}x`, isMet: ratio <= target };
}

export function table(rows: Row[]): string {
  const cells = rows.map((row) => [
    row.work,
    row.ours,
    row.against,
    row.result,
    row.target,
    row.isMet ? "yes" : "**no**",
  ]);
  const lines = [["Work", "Ours", "Against", "Result", "Target", "Met"], Array(6).fill("---"), ...cells];
  return lines.map((line) => `| ${line.join(" | ")} |`).join("\n");
}

function figures(work: string, ours: number, other: Figure, unit: Unit): Pick<Row, "work" | "ours" | "against"> {
  const show = (value: number): string => `${unit === "s" ? value.toPrecision(3) : Math.round(value)} ${unit}`;
  return { work, ours: show(ours), against: `${other.name}: ${show(other.value)}` };
}
