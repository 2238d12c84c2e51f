import { basename } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { finish } from "../../src/pipeline/judge/outcome.ts";
import type { Progress } from "../../src/runtime/context.ts";
import type { EngineClient } from "../engine/client.ts";
import type { Listing } from "../engine/listing.ts";
import { Board } from "./board.ts";
import type { Run } from "./goldens.ts";
import type { ImageStore } from "./image-store.ts";
import { Jobs } from "./jobs.ts";
import { type Scope, selectionOf } from "./scope.ts";
import type { View } from "./view.ts";

/** The check runs Gradle, which is not worth starting between two quick saves. */
const CHECK_DELAY_MILLIS = 1000;

export interface SessionParts {
  engine: Pick<EngineClient, "run">;
  listing: Pick<Listing, "of">;
  images: Pick<ImageStore, "keep">;
  settings(): { accessibility: boolean; variant?: string };
  onChange(): void;
  onError(error: unknown): void;
}

/** Decides what is rendered when. It knows nothing of the editor. */
export class Session {
  /** Undefined while the panel is closed. */
  scope?: Scope;
  isComparing = false;
  readonly boards = new Map<string, Board>();
  private activity?: string;
  private readonly jobs: Jobs;

  constructor(private readonly parts: SessionParts) {
    this.jobs = new Jobs(parts.onError);
  }

  get view(): View | undefined {
    const { scope, isComparing, activity } = this;
    if (!scope) return undefined;
    const board = this.boardOf(scope);
    const { failure, notes } = board;
    return { title: basename(scope.file ?? scope.root), cards: board.in(scope), isComparing, activity, failure, notes };
  }

  /** Ends when the images are there, or it has given way to a later call. */
  show(scope = this.scope): Promise<void> {
    if (!scope) return Promise.resolve();
    this.scope = scope;
    this.boardOf(scope).markStale(scope);
    this.setActivity("Rendering");
    return this.jobs.look(async (signal) => {
      await this.during("Rendering", signal, () => this.render(scope, signal));
      if (!signal.aborted && this.wantsCheck(scope)) void this.jobs.look((next) => this.check(scope, next));
    });
  }

  /** Something that a build reads has changed. */
  outdate(): void {
    this.jobs.stopLooking();
    for (const board of this.boards.values()) board.markStale();
    this.parts.onChange();
  }

  /** Shows the previews again afterwards. */
  async write(scope: Scope, activity: string, work: (run: Run) => Promise<void>): Promise<void> {
    await this.jobs.write((signal) => this.during(activity, signal, () => work(this.runner(scope, signal))));
    await this.show();
  }

  close(): void {
    this.scope = undefined;
    this.isComparing = false;
    for (const board of this.boards.values()) board.failure = undefined;
    this.outdate();
  }

  boardOf({ root }: Scope): Board {
    const board = this.boards.get(root) ?? new Board(this.parts.images);
    this.boards.set(root, board);
    return board;
  }

  dispose(): void {
    this.jobs.dispose();
  }

  private async render(scope: Scope, signal: AbortSignal): Promise<void> {
    const board = this.boardOf(scope);
    const listed = await this.parts.listing.of(scope);
    board.expect(listed);
    this.parts.onChange();
    const needsNoBuild = listed.length > 0 && listed.every(({ status }) => status === "skipped");
    const outcome = needsNoBuild
      ? finish({ schema: 1, previews: listed })
      : await this.runner(scope, signal)(this.isComparing ? "verify" : "render", selectionOf(scope, listed));
    signal.throwIfAborted();
    board.show(scope, outcome);
  }

  private wantsCheck(scope: Scope): boolean {
    const cards = this.boardOf(scope).in(scope);
    return this.parts.settings().accessibility && cards.some(({ isStale, preview }) => !isStale && preview.sha256);
  }

  private async check(scope: Scope, signal: AbortSignal): Promise<void> {
    const activity = "Checking accessibility";
    await this.during(activity, signal, async () => {
      await sleep(CHECK_DELAY_MILLIS, undefined, { signal });
      const selection = selectionOf(scope, await this.parts.listing.of(scope));
      const { result } = await this.runner(scope, signal, activity)("a11y", selection);
      signal.throwIfAborted();
      const board = this.boardOf(scope);
      board.addFindings(result.previews);
      if (result.error) board.notes = [...board.notes, `Accessibility was not checked. ${result.error.message}`];
    });
  }

  private runner({ root }: Scope, signal: AbortSignal, fixedLabel?: string): Run {
    const progress = ({ label, count }: Progress): void =>
      this.setActivity(`${fixedLabel ?? label}${count ? ` ${count.done}/${count.total}` : ""}`);
    const { variant } = this.parts.settings();
    return (name, selection) =>
      this.parts.engine.run(name, { ...selection, project: root, variant, editor: true }, { signal, progress });
  }

  private async during(activity: string, signal: AbortSignal, work: () => Promise<void>): Promise<void> {
    this.setActivity(activity);
    try {
      await work();
    } finally {
      // What cancelled it has its own activity on show.
      if (!signal.aborted) this.setActivity(undefined);
    }
  }

  private setActivity(activity: string | undefined): void {
    this.activity = activity;
    this.parts.onChange();
  }
}
