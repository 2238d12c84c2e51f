// Adds the lines of code behind differences and findings. Reading components slows a render down, so it is done in a
// second one, only where there is something to explain. No verdict depends on it.

import type { Batch } from "../../pipeline/batches.ts";
import type { Project } from "../../pipeline/model/project.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { sdkOf } from "../../pipeline/plan/shot-details.ts";
import { render } from "../../pipeline/render/render.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import { type BeforeAndAfter, decodeBoth, withCauses } from "./differences/with-causes.ts";
import { withPlacedFindings } from "./placed-findings.ts";
import { type SourceIndex, sourceIndexOf } from "./source-index.ts";
import { type OwnCall, ownCalls } from "./tree.ts";

/** For each target. Nobody reads more, and a new theme can change thousands. */
const MAX_EXPLAINED_CHANGES = 50;
/** Each holds two images in memory. */
const MAX_UNDER_WAY = 3;

/** Explains the results of one batch. */
export class Explainer {
  private knownSources?: SourceIndex;
  private apiLevelCount?: number;
  /** Empty for a preview whose calls could not be read. */
  private readonly callsByShot = new Map<Shot, OwnCall[]>();
  private readonly explainedChanges = new Map<Shot, PreviewResult>();
  private readonly begun: Promise<void>[] = [];

  constructor(
    private readonly project: Project,
    private readonly batch: Batch,
    private readonly context: RunContext,
  ) {}

  /**
   * Starts on a change while its images are at hand, so that the worker draws it again while the engine judges the next
   * one. Where that is unsafe or slower, the change is left to `finish`.
   */
  async begin(shot: Shot, preview: PreviewResult, images: BeforeAndAfter): Promise<void> {
    if (!isComparable(preview) || this.begun.length >= MAX_EXPLAINED_CHANGES || !this.canDrawInBetween) return;
    const quiet = { ...this.context, progress: () => {}, rendered: undefined };
    const work = this.readCalls(new Map([[shot, preview]]), quiet).then(() => this.findCauses(shot, preview, images));
    // A failure is thrown when it is waited for. It must not count as unhandled until then.
    work.catch(() => {});
    this.begun.push(work);
    // Waiting for an earlier one limits the work that is under way.
    await this.begun.at(-MAX_UNDER_WAY);
  }

  /** For a run that fails. Work that is left could otherwise launch a JVM after the renderers were released. */
  async settle(): Promise<void> {
    await Promise.allSettled(this.begun);
  }

  /**
   * Explains the first changes by their position, whichever came first, and all findings.
   * @param previews A result for each of the batch's selected shots.
   */
  async finish(previews: PreviewResult[]): Promise<PreviewResult[]> {
    await Promise.all(this.begun);
    const changed = new Set(previews.filter(isComparable).slice(0, MAX_EXPLAINED_CHANGES));
    const wanted = new Map<Shot, PreviewResult>();
    for (const [position, shot] of this.batch.selected.entries()) {
      const preview = previews[position];
      if (preview && (changed.has(preview) || preview.findings?.length)) wanted.set(shot, preview);
    }
    await this.readCalls(wanted, this.context);

    const explained = new Map<PreviewResult, PreviewResult>();
    for (const [shot, preview] of wanted) {
      const calls = this.callsByShot.get(shot);
      if (!calls?.length) continue;
      if (changed.has(preview) && !this.explainedChanges.has(shot)) this.findCauses(shot, preview, decodeBoth(preview));
      const withItsCauses = (changed.has(preview) && this.explainedChanges.get(shot)) || preview;
      explained.set(preview, withPlacedFindings(withItsCauses, calls));
    }
    return previews.map((preview) => explained.get(preview) ?? preview);
  }

  /**
   * A draw in between could alter previews that share their state. It would also go to the first of several workers,
   * and make a worker change its API level more often.
   */
  private get canDrawInBetween(): boolean {
    const { renderers, selected } = this.batch;
    this.apiLevelCount ??= new Set(selected.map((shot) => sdkOf(shot)?.apiLevel)).size;
    return renderers.setup.fixedInputs !== undefined && renderers.count === 1 && this.apiLevelCount === 1;
  }

  private get sources(): SourceIndex {
    this.knownSources ??= sourceIndexOf(this.project, this.batch);
    return this.knownSources;
  }

  private async readCalls(previews: Map<Shot, PreviewResult>, context: RunContext): Promise<void> {
    const isLong = ({ annotation }: Shot): boolean => annotation.capture?.request.scroll?.to === "long";
    const selected = [...previews.keys()].filter((shot) => !isLong(shot) && !this.callsByShot.has(shot));
    if (selected.length === 0) return;
    for (const shot of selected) this.callsByShot.set(shot, []);

    const imageOf = (shot: Shot): string => previews.get(shot)?.image ?? "";
    for await (const attempt of render({ ...this.batch, selected }, imageOf, context, "layout")) {
      // The components of an unstable preview are not those of the image that was judged.
      if (!attempt.ok || attempt.image.fresh) continue;
      const { shot, inspection } = attempt.image;
      this.callsByShot.set(shot, ownCalls(inspection?.calls ?? [], this.sources));
    }
  }

  private findCauses(shot: Shot, preview: PreviewResult, images: BeforeAndAfter | undefined): void {
    const calls = this.callsByShot.get(shot);
    if (images && calls?.length)
      this.explainedChanges.set(shot, withCauses(preview, shot, images, calls, this.sources));
  }
}

/** An animation's components are those of one frame, which need not be the one that changed. */
function isComparable({ status, frames }: PreviewResult): boolean {
  return status === "changed" && frames === undefined;
}
