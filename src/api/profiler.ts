import type { RunContext } from "../runtime/context.ts";
import type { Profile, TimedPreview } from "../schema/results/profile.ts";

const SLOWEST_COUNT = 10;
const FIRST_STAGE = "Starting";
/** Gradle's tasks overlap, and it names each only some time after its start. */
const GRADLE_STAGE = /^Building .*/s;

/** Times a run by the progress that it reports: a stage lasts until the next begins. */
export class Profiler {
  private readonly stages = new Map<string, number>();
  private readonly renders: TimedPreview[] = [];
  private current: { name: string; since: number };

  constructor(private readonly now = () => performance.now()) {
    this.current = { name: FIRST_STAGE, since: now() };
  }

  watching(context: RunContext): RunContext {
    return {
      ...context,
      progress: (update) => {
        const isDone = update.count !== undefined && update.count.done === update.count.total;
        this.begin(isDone ? "Finishing" : update.label.replace(GRADLE_STAGE, "Building with Gradle"));
        context.progress(update);
      },
      rendered: (id, millis) => this.renders.push({ id, seconds: secondsOf(millis) }),
    };
  }

  finish(): Profile {
    this.begin(this.current.name);
    const total = [...this.stages.values()].reduce((sum, millis) => sum + millis, 0);
    return {
      seconds: secondsOf(total),
      stages: [...this.stages].map(([name, millis]) => ({ name, seconds: secondsOf(millis) })),
      slowest: this.renders.toSorted((a, b) => b.seconds - a.seconds).slice(0, SLOWEST_COUNT),
    };
  }

  private begin(name: string): void {
    const { name: ended, since } = this.current;
    this.current = { name, since: this.now() };
    this.stages.set(ended, (this.stages.get(ended) ?? 0) + this.current.since - since);
  }
}

function secondsOf(millis: number): number {
  return Math.round(millis) / 1000;
}
