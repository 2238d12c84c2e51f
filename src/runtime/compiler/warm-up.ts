import type { RunContext } from "../context.ts";
import type { LiveBuild } from "./live-build.ts";
import type { ResidentCompiler } from "./resident.ts";

/** The first compilation takes ten times as long as a later one, and the next few are still slow. */
const PRACTICE_RUNS = 10;

/** Lets the compiler practise while no command is running, so that the first real edit finds it quick. */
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
    void this.practise()
      .catch(() => {})
      .finally(() => {
        this.isBusy = false;
      });
  }

  private async practise(): Promise<void> {
    const { build, compiler } = this;
    const isWanted = (): boolean => !this.isPaused && !build?.isDropped && compiler.compilations < PRACTICE_RUNS;
    const job = isWanted() ? build?.practiceJob() : undefined;
    while (job && isWanted()) {
      if (!(await compiler.compile(job, this.background))) return;
    }
  }
}
