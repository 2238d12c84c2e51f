import { Semaphore } from "async-mutex";
import { untilAborted } from "../lib/timers.ts";
import { workerBudget } from "./workers/machine.ts";

/**
 * `exclusive` is for a command that runs Gradle or writes the project's files. `shared` is for one that gets a compiled
 * module and writes only its own files. Shared commands run in parallel, up to the machine's worker budget.
 */
export type Access = "exclusive" | "shared";

/** Admits the commands that build or render, in the order in which they came. */
export class RunQueue {
  private readonly capacity = workerBudget();
  private readonly slots = new Semaphore(this.capacity);

  get isIdle(): boolean {
    return this.slots.getValue() === this.capacity;
  }

  async run<T>(access: Access, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    const acquired = this.slots.acquire(access === "exclusive" ? this.capacity : 1);
    const [, release] = await untilAborted(acquired, signal).catch((reason: unknown) => {
      // A waiter cannot leave the semaphore's queue, so it gives its slots back as soon as it has them.
      void acquired.then(([, releaseLate]) => releaseLate());
      throw reason;
    });
    try {
      return await work();
    } finally {
      release();
    }
  }
}
