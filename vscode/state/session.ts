import { setTimeout as sleep } from "node:timers/promises";
import type { Progress } from "../../src/runtime/context.ts";
import type { Pixel } from "../../src/schema/semantics/targets.ts";
import type { Gesture } from "../../src/schema/semantics/use.ts";
import type { EngineClient } from "../engine/client.ts";
import type { Listing } from "../engine/listing.ts";
import { type Cursor, callAt } from "./calls.ts";
import type { StoredCard } from "./card-store.ts";
import type { ImageStore } from "./image-store.ts";
import { JobQueue } from "./job-queue.ts";
import { ProjectState } from "./project-state.ts";
import type { Run } from "./run.ts";
import { isSameScope, type Scope } from "./scope.ts";
import { type Choices, type FollowUp, Showing } from "./showing.ts";
import { Use } from "./use.ts";
import type { View } from "./view.ts";
import { callsOf, shownCard } from "./view-cards.ts";

/** Cancelling a render costs a warm JVM, so work that can wait is not started between two quick saves. */
const QUIET_MILLIS = 500;

export interface SessionDependencies {
  engine: Pick<EngineClient, "run">;
  listing: Pick<Listing, "of">;
  images: Pick<ImageStore, "keep">;
  settings(): { accessibility: boolean; variant?: string };
  onChange(): void;
  onError(error: unknown): void;
}

/** Decides what is rendered and when. It does not use VS Code's API. */
export class Session {
  readonly projects = new Map<string, ProjectState>();
  /** Undefined while the panel is closed. */
  private showing?: Showing;
  private use?: Use;
  private isTakingSteps = false;
  private cursor?: Cursor;
  private activity?: string;
  private examined = Promise.resolve();
  private readonly jobs: JobQueue;

  constructor(private readonly deps: SessionDependencies) {
    this.jobs = new JobQueue(deps.onError);
  }

  get choices(): Choices | undefined {
    return this.showing?.choices;
  }

  get scope(): Scope | undefined {
    return this.choices?.scope;
  }

  get view(): View | undefined {
    if (!this.showing) return undefined;
    const cursor = this.cursor?.root === this.scope?.root ? this.cursor : undefined;
    const cards = this.cards.map((card) => shownCard(card, cursor));
    return { ...this.showing.view, cards, use: this.use?.shown, activity: this.activity };
  }

  /** The names of all the images that the panel or a hover may show. */
  get pictures(): string[] {
    const cards = [...this.cards, ...[...this.projects.values()].flatMap(({ store }) => store.cards)];
    return cards.flatMap(({ pictures }) => Object.values(pictures).flatMap((name) => name ?? []));
  }

  /** Renders, with these changes to the choices. Resolves when the images are ready, or a later call has cancelled it. */
  show(changes: Partial<Choices> = {}): Promise<void> {
    const { scope, isComparing = false, screen = {} } = { ...this.choices, ...changes };
    if (!scope) return Promise.resolve();
    const isOtherScreen = changes.screen !== undefined || changes.isComparing !== undefined;
    if (isOtherScreen) this.invalidate();
    if (isOtherScreen || !isSameScope(this.scope, scope)) this.use = undefined;
    this.use?.markStale();
    const { listing, settings } = this.deps;
    const choices = { scope, isComparing, screen };
    this.showing = new Showing(choices, this.projectOf(scope), listing, settings().accessibility, this.showing);
    this.setActivity("Rendering");
    return this.catchUp();
  }

  /** Marks everything stale and cancels rendering, after an input of the build has changed. */
  invalidate(changed?: Required<Scope>): void {
    this.jobs.cancelReadOnly();
    for (const project of this.projects.values()) project.markStale();
    this.use?.markStale();
    // Only the project in the panel is rendered again.
    if (changed && changed.root !== this.scope?.root) this.projects.get(changed.root)?.dropProblemsIn(changed.file);
    this.deps.onChange();
  }

  /** Runs work that writes goldens, and then renders the previews again. */
  async write(scope: Scope, activity: string, work: (run: Run) => Promise<void>): Promise<void> {
    await this.jobs.addWriting((signal) => this.withActivity(activity, signal, () => work(this.runner(scope, signal))));
    await this.show();
  }

  /** Starts clicking and typing on the card with this key. With none, it stops. */
  setUse(key: string | undefined): void {
    const card = this.showing?.cards.find((it) => it.key === key);
    this.use = card && this.scope && new Use(this.scope, card, this.deps.images);
    if (this.use) void this.catchUp();
    this.deps.onChange();
  }

  addInput(input: Gesture | { kind: "undo" }): void {
    this.use?.add(input);
    if (this.use && !this.isTakingSteps) void this.catchUp();
  }

  setCursor(cursor: Cursor | undefined): void {
    if (JSON.stringify(cursor) === JSON.stringify(this.cursor)) return;
    this.cursor = cursor;
    this.deps.onChange();
  }

  /** The call that drew a pixel, or else the preview's function. */
  async placeOf(key: string, pixel: Pixel): Promise<{ file?: string; line?: number } | undefined> {
    await this.examined;
    const card = this.cards.find((it) => it.key === key);
    return card && (callAt(callsOf(card), pixel) ?? card.preview);
  }

  close(): void {
    this.showing = undefined;
    this.use = undefined;
    this.invalidate();
  }

  projectOf({ root }: Scope): ProjectState {
    const project = this.projects.get(root) ?? new ProjectState(root, this.deps.images);
    this.projects.set(root, project);
    return project;
  }

  dispose(): void {
    this.jobs.dispose();
  }

  private get cards(): StoredCard[] {
    const used = this.use?.card;
    return (this.showing?.cards ?? []).map((card) => (card.key === used?.key ? used : card));
  }

  /** Queues all that is left to do, the most urgent first. Resolves when the images are ready. */
  private catchUp(): Promise<void> {
    const { showing, use } = this;
    if (!showing) return Promise.resolve();
    const { scope } = showing.choices;
    this.jobs.cancelReadOnly();
    const rendered = this.jobs.addReadOnly((signal) =>
      this.withActivity("Rendering", signal, () => showing.render(this.runner(scope, signal), this.deps.onChange)),
    );
    if (use) {
      void this.jobs.addReadOnly((signal) =>
        this.withActivity("Rendering", signal, () => this.takeSteps(use, showing, this.runner(scope, signal))),
      );
    }
    this.examined = this.queue(scope, showing.examination);
    void this.queue(scope, showing.projectVerification);
    void this.queue(scope, showing.recheck);
    return rendered;
  }

  private queue(scope: Scope, { activity, isNeeded, work }: FollowUp): Promise<void> {
    return this.jobs.addReadOnly(async (signal) => {
      if (!isNeeded()) return;
      await this.withActivity(activity, signal, async () => {
        await sleep(QUIET_MILLIS, undefined, { signal });
        await work(this.runner(scope, signal, activity));
      });
    });
  }

  private async takeSteps(use: Use, showing: Showing, run: Run): Promise<void> {
    this.isTakingSteps = true;
    try {
      await use.catchUp(run, showing.examineOptions, this.deps.onChange);
    } finally {
      this.isTakingSteps = false;
    }
  }

  private runner(scope: Scope, signal: AbortSignal, fixedLabel?: string): Run {
    const progress = ({ label, count }: Progress): void =>
      this.setActivity(`${fixedLabel ?? label}${count ? ` ${count.done}/${count.total}` : ""}`);
    const { variant } = this.deps.settings();
    const project = this.projectOf(scope);
    return async (name, options) => {
      const answer = await this.deps.engine.run(
        name,
        { ...options, project: scope.root, variant },
        { signal, progress },
      );
      signal.throwIfAborted();
      if (name !== "approve") project.buildErrors.update(options.module?.[0], answer);
      project.learnGoldenFolders(answer.result.previews);
      return answer;
    };
  }

  private async withActivity(activity: string, signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    this.setActivity(activity);
    try {
      await work();
    } finally {
      // After a cancellation, the next job's activity is already displayed.
      if (!signal.aborted) this.setActivity(undefined);
    }
  }

  private setActivity(activity: string | undefined): void {
    this.activity = activity;
    this.deps.onChange();
  }
}
