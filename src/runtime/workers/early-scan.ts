import type { ScanRequest, ScanResult } from "../../schema/wire/scan.ts";
import type { RunContext } from "../context.ts";
import type { WorkerPool } from "./pool.ts";
import { START_TIMEOUT_SECONDS } from "./warm-worker.ts";

/**
 * Scans in a worker that is still starting, so that planning and the cache's lookups need not wait for its renderer.
 * Undefined if there is none, or if it gave no result.
 */
export async function scanWhileStarting(
  scan: ScanRequest,
  pool: WorkerPool,
  context: RunContext,
): Promise<ScanResult | undefined> {
  // A worker that has started is quicker, since its scanner may be warm.
  const worker = pool.workers.every(({ isStarting }) => isStarting) ? pool.take(() => true) : undefined;
  if (!worker) return undefined;
  try {
    return await worker.jvm.scanAside(scan, START_TIMEOUT_SECONDS, context);
  } finally {
    await pool.checkIn(worker);
  }
}
