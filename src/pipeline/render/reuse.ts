import type { CachedRenders, RenderTask } from "../../runtime/cache/cached-renders.ts";
import type { Outcome, Rendered } from "../../runtime/workers/outcome.ts";

/** A job that the cache answers, or one that must be rendered, and why. */
export type Sorted<Job> = { job: Job } & ({ answer: Outcome<Rendered> } | { reason: string });

type Jobs<Job> = Iterable<Job & { task: RenderTask }>;

/** For previews that start afresh: each is reused or rendered on its own. */
export async function* reuseEach<Job>(jobs: Jobs<Job>, cache: CachedRenders): AsyncGenerator<Sorted<Job>> {
  for (const job of jobs) yield { job, ...(await cache.find(job.task)) };
}

/**
 * For previews that share their state: one can leave what a later one shows, so all are reused or none. Only known
 * images count, since the pixels of all would have to be held until the last is looked up.
 */
export async function* reuseAllOrNone<Job>(jobs: Jobs<Job>, cache: CachedRenders): AsyncGenerator<Sorted<Job>> {
  const reusable: Sorted<Job>[] = [];
  let reason: string | undefined;
  for (const job of jobs) {
    const found = reason === undefined ? await cache.find(job.task) : { reason };
    if ("answer" in found && found.answer.ok && !found.answer.value.rgba) {
      reusable.push({ job, ...found });
      continue;
    }
    reason = "reason" in found ? found.reason : "An image of its module is new.";
    for (const earlier of [...reusable.splice(0), { job }]) yield { job: earlier.job, reason };
  }
  yield* reusable;
}
