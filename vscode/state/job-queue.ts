type Work = (signal: AbortSignal) => Promise<void>;

/** Runs one job at a time, in order. */
export class JobQueue {
  private last = Promise.resolve();
  private readOnlyJobs = new AbortController();
  private readonly lifetime = new AbortController();

  constructor(private readonly onError: (error: unknown) => void) {}

  addReadOnly(work: Work): Promise<void> {
    return this.enqueue(work, AbortSignal.any([this.readOnlyJobs.signal, this.lifetime.signal]));
  }

  /** A job that writes goldens cancels the read-only jobs before it, and no later job cancels it. */
  addWriting(work: Work): Promise<void> {
    this.cancelReadOnly();
    return this.enqueue(work, this.lifetime.signal);
  }

  cancelReadOnly(): void {
    this.readOnlyJobs.abort();
    this.readOnlyJobs = new AbortController();
  }

  dispose(): void {
    this.lifetime.abort();
  }

  private enqueue(work: Work, signal: AbortSignal): Promise<void> {
    this.last = this.last.then(async () => {
      try {
        if (!signal.aborted) await work(signal);
      } catch (error) {
        if (!signal.aborted) this.onError(error);
      }
    });
    return this.last;
  }
}
