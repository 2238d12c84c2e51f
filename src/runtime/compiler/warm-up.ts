import type { Held, Holdings } from "../holdings.ts";
import type { LiveBuild } from "./live-build.ts";
import { ResidentCompiler } from "./resident.ts";

/** The first compilation takes ten times as long as a later one, and the next few are still slow. */
const PRACTICE_RUNS = 10;

/** Lets the compiler practise while no command is running, so that the first real edit finds it quick. */
export class CompilerWarmUp implements Held {
  isBusy = false;
  private build?: LiveBuild;
  private isPaused = true;

  constructor(private readonly holdings: Holdings) {}

  offer(build: LiveBuild): void {
    this.build = build;
  }

  pause(): void {
    this.isPaused = true;
  }

  resume(): void {
    this.isPaused = false;
    if (this.isBusy) return;
    this.isBusy = true;
    // Whatever goes wrong here will go wrong again for a real edit, and be handled there.
    void this.practise()
      .catch(() => {})
      .finally(() => {
        this.isBusy = false;
      });
  }

  async close(): Promise<void> {
    this.pause();
  }

  private async practise(): Promise<void> {
    const compiler = this.holdings.of(ResidentCompiler);
    const { build } = this;
    const isWanted = (): boolean => !this.isPaused && !build?.isDropped && compiler.compilations < PRACTICE_RUNS;
    const job = isWanted() ? build?.practiceJob() : undefined;
    while (job && isWanted()) {
      if (!(await compiler.compile(job, this.holdings.background))) return;
    }
  }
}
