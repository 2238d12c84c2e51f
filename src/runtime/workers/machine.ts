import { availableParallelism, totalmem } from "node:os";

const BYTES_PER_WORKER = 2 * 1024 ** 3;
/** A JVM keeps a second core busy with JIT compilation and garbage collection. */
const CORES_PER_WORKER = 2;

/** How many JVMs this machine, or this container, can keep busy at once. */
export function workerBudget(): number {
  const memory = Math.min(totalmem(), process.constrainedMemory() || Number.POSITIVE_INFINITY);
  return Math.max(1, Math.floor(Math.min(availableParallelism() / CORES_PER_WORKER, memory / BYTES_PER_WORKER)));
}
