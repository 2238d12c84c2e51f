import { untilAborted } from "../lib/timers.ts";
import type { Held } from "./holdings.ts";
import { workerBudget } from "./workers/machine.ts";

interface Waiting {
  places: number;
  admit(): void;
}

/** Lets commands that build or render into this process in the order of their coming. */
export class Turns implements Held {
  private readonly capacity = workerBudget();
  private taken = 0;
  private queue: Waiting[] = [];

  get isIdle(): boolean {
    return this.taken === 0;
  }

  /** @param isAlone False for the module of a Gradle task, which has its own files and needs no build. */
  async take<T>(isAlone: boolean, signal: AbortSignal, work: () => Promise<T>): Promise<T> {
    const waiting: Waiting = { places: isAlone ? this.capacity : 1, admit() {} };
    const admitted = new Promise<void>((admit) => {
      waiting.admit = admit;
    });
    this.queue.push(waiting);
    this.admitNext();
    try {
      await untilAborted(admitted, signal);
      return await work();
    } finally {
      if (this.queue.includes(waiting)) this.queue = this.queue.filter((other) => other !== waiting);
      else this.taken -= waiting.places;
      this.admitNext();
    }
  }

  async close(): Promise<void> {}

  private admitNext(): void {
    for (let next = this.queue[0]; next && this.taken + next.places <= this.capacity; next = this.queue[0]) {
      this.queue.shift();
      this.taken += next.places;
      next.admit();
    }
  }
}
