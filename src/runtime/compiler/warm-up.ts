import type { RunContext } from "../context.ts";
import type { LiveBuild } from "./live-build.ts";
import type { ResidentCompiler } from "./resident.ts";

/** The first compilation takes ten times as long as a later one, and the next few are still slow. */
const WARM_UP_RUNS = 10;

/** Warms up the compiler's JVM while no command is running, so that the first real edit compiles quickly. */
export class CompilerWarmUp {
  isBusy = false;
  private build?: LiveBuild;
  private isPaused = true;

  constructor(
    private readonly compiler: ResidentCompiler,
    private readonly background: RunContext,
  ) {}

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
    void this.runWarmUp()
      .catch(() => {})
      .finally(() => {
        this.isBusy = false;
      });
  }

  private async runWarmUp(): Promise<void> {
    const { build, compiler } = this;
    const isWanted = (): boolean => !this.isPaused && !build?.isDropped && compiler.compilations < WARM_UP_RUNS;
    const job = isWanted() ? build?.warmUpJob() : undefined;
    while (job && isWanted()) {
      if (!(await compiler.compile(job, this.background))) return;
    }
  }
}
