import { setTimeout as sleep } from "node:timers/promises";
import { execa, type ResultPromise } from "execa";

const SAMPLE_MILLIS = 250;

export async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Takes turns between the contestants, so that a machine whose speed drifts slows them alike. Gives their medians. */
export async function alternate<Name extends string>(
  rounds: number,
  contestants: Record<Name, (round: number) => Promise<number>>,
): Promise<Record<Name, number>> {
  const names = Object.keys(contestants) as Name[];
  const samples = new Map<Name, number[]>(names.map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const name of names) samples.get(name)?.push(await contestants[name](round));
  }
  for (const [name, values] of samples) console.error(`  ${name}: ${values.map((it) => it.toFixed(2)).join(" ")}`);
  return Object.fromEntries([...samples].map(([name, values]) => [name, median(values)])) as Record<Name, number>;
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? Number.NaN) + (sorted[Math.ceil(middle)] ?? Number.NaN)) / 2;
}

/** The resident memory of a process and its descendants. Gradle's daemon is not one of them, so it is not counted. */
export async function megabytesUnder(root: number): Promise<number> {
  const { stdout } = await execa("ps", ["-A", "-o", "pid=,ppid=,rss="], { lines: true });
  const processes = stdout.map((line) => line.trim().split(/\s+/).map(Number));
  const kilobytes = (pid: number | undefined): number => {
    const own = processes.find(([id]) => id === pid)?.[2] ?? 0;
    return processes.filter(([, parent]) => parent === pid).reduce((sum, [child]) => sum + kilobytes(child), own);
  };
  return kilobytes(root) / 1024;
}

export interface Cost {
  /** In seconds. */
  time: number;
  /** The peak, in megabytes. */
  memory: number;
}

export async function costOf(start: () => ResultPromise): Promise<Cost> {
  let memory = 0;
  const time = await seconds(async () => {
    memory = await peakMegabytes(start());
  });
  return { time, memory };
}

async function peakMegabytes(running: ResultPromise): Promise<number> {
  let peak = 0;
  const ended = Promise.resolve(running).then(() => true);
  while (!(await Promise.race([ended, sleep(SAMPLE_MILLIS, false)]))) {
    peak = Math.max(peak, await megabytesUnder(running.pid ?? 0));
  }
  return peak;
}
