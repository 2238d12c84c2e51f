import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Progress } from "../../src/runtime/context.ts";
import { finish } from "../../src/schema/results/outcome.ts";
import type { EngineClient } from "../engine/client.ts";
import type { Listing } from "../engine/listing.ts";
import { CardStore } from "./card-store.ts";
import type { Run } from "./goldens.ts";
import type { ImageStore } from "./image-store.ts";
import { JobQueue } from "./job-queue.ts";
import { type Scope, selectionOf } from "./scope.ts";
import type { View } from "./view.ts";

/** The accessibility check runs Gradle, which is not worth starting between two quick saves. */
const CHECK_DELAY_MILLIS = 1000;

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
  /** Undefined while the panel is closed. */
  scope?: Scope;
  isComparing = false;
  readonly cardStores = new Map<string, CardStore>();
  private activity?: string;
  private readonly jobs: JobQueue;

  constructor(private readonly deps: SessionDependencies) {
    this.jobs = new JobQueue(deps.onError);
  }

  get view(): View | undefined {
    const { scope, isComparing, activity } = this;
    if (!scope) return undefined;
    const store = this.cardStoreOf(scope);
    const { failure, notes } = store;
    return {
      title: basename(scope.file ?? scope.root),
      cards: store.cardsIn(scope),
      isComparing,
      activity,
      failure,
      notes,
    };
  }

  /** Renders the scope. Resolves when the images are ready, or a later call has cancelled this one. */
  show(scope = this.scope): Promise<void> {
    if (!scope) return Promise.resolve();
    this.scope = scope;
    this.cardStoreOf(scope).markStale(scope);
    this.setActivity("Rendering");
    return this.jobs.addReadOnly(async (signal) => {
      await this.withActivity("Rendering", signal, () => this.render(scope, signal));
      if (!signal.aborted && this.shouldCheckAccessibility(scope))
        void this.jobs.addReadOnly((next) => this.checkAccessibility(scope, next));
    });
  }

  /** Marks every card stale and cancels rendering, after an input of the build has changed. */
  invalidate(): void {
    this.jobs.cancelReadOnly();
    for (const store of this.cardStores.values()) store.markStale();
    this.deps.onChange();
  }

  /** Runs work that writes goldens, and then renders the previews again. */
  async write(scope: Scope, activity: string, work: (run: Run) => Promise<void>): Promise<void> {
    await this.jobs.addWriting((signal) => this.withActivity(activity, signal, () => work(this.runner(scope, signal))));
    await this.show();
  }

  close(): void {
    this.scope = undefined;
    this.isComparing = false;
    for (const store of this.cardStores.values()) store.failure = undefined;
    this.invalidate();
  }

  cardStoreOf({ root }: Scope): CardStore {
    const store = this.cardStores.get(root) ?? new CardStore(this.deps.images);
    this.cardStores.set(root, store);
    return store;
  }

  dispose(): void {
    this.jobs.dispose();
  }

  private async render(scope: Scope, signal: AbortSignal): Promise<void> {
    const store = this.cardStoreOf(scope);
    const listed = await this.deps.listing.of(scope);
    store.addPlaceholders(listed);
    this.deps.onChange();
    const needsNoBuild = listed.length > 0 && listed.every(({ status }) => status === "skipped");
    const outcome = needsNoBuild
      ? finish({ schema: 1, previews: listed })
      : await this.runner(scope, signal)(this.isComparing ? "verify" : "render", selectionOf(scope, listed));
    signal.throwIfAborted();
    store.update(scope, outcome);
  }

  private shouldCheckAccessibility(scope: Scope): boolean {
    const cards = this.cardStoreOf(scope).cardsIn(scope);
    return this.deps.settings().accessibility && cards.some(({ isStale, preview }) => !isStale && preview.sha256);
  }

  private async checkAccessibility(scope: Scope, signal: AbortSignal): Promise<void> {
    const activity = "Checking accessibility";
    await this.withActivity(activity, signal, async () => {
      await sleep(CHECK_DELAY_MILLIS, undefined, { signal });
      const selection = selectionOf(scope, await this.deps.listing.of(scope));
      const { result } = await this.runner(scope, signal, activity)("a11y", selection);
      signal.throwIfAborted();
      const store = this.cardStoreOf(scope);
      store.addFindings(result.previews);
      if (result.error) store.notes = [...store.notes, `Accessibility was not checked. ${result.error.message}`];
    });
  }

  private runner({ root }: Scope, signal: AbortSignal, fixedLabel?: string): Run {
    const progress = ({ label, count }: Progress): void =>
      this.setActivity(`${fixedLabel ?? label}${count ? ` ${count.done}/${count.total}` : ""}`);
    const { variant } = this.deps.settings();
    return (name, selection) =>
      this.deps.engine.run(name, { ...selection, project: root, variant }, { signal, progress });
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
