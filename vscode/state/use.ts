import type { ExamineOptions } from "../../src/commands/examine.ts";
import { annotationOf, type Gesture, withGesture, writtenStep } from "../../src/schema/semantics/use.ts";
import type { Element } from "../../src/schema/wire/semantics.ts";
import { CardStore, type StoredCard } from "./card-store.ts";
import type { ImageStore } from "./image-store.ts";
import type { Run } from "./run.ts";
import type { Scope } from "./scope.ts";
import type { Card, ShownUse } from "./view.ts";

/** One preview that is being clicked and typed on. Each change renders it from its start, with all the steps so far. */
export class Use {
  private steps: string[] = [];
  private refusal?: string;
  private readonly waiting: (Gesture | { kind: "undo" })[] = [];
  /** The semantics after `steps`. Undefined until those are rendered with the present sources. */
  private roots?: Element[];
  private readonly store: CardStore;

  constructor(
    private readonly scope: Scope,
    private readonly subject: Card,
    images: Pick<ImageStore, "keep">,
  ) {
    this.store = new CardStore(images);
  }

  get key(): string {
    return this.subject.key;
  }

  /** The preview after the steps. It is kept apart from the project's cards, which are what Record writes. */
  get card(): StoredCard | undefined {
    return this.store.cards[0];
  }

  get shown(): ShownUse {
    const own = this.subject.preview.capture?.steps?.map(writtenStep) ?? [];
    const annotation = this.steps.length > 0 ? annotationOf([...own, ...this.steps]) : undefined;
    return { key: this.key, annotation, refusal: this.refusal };
  }

  add(input: Gesture | { kind: "undo" }): void {
    this.waiting.push(input);
  }

  markStale(): void {
    this.roots = undefined;
    this.store.markStale();
  }

  /** Takes all that is waiting, and what comes meanwhile. A job that was cancelled leaves the rest to the next. */
  async catchUp(run: Run, options: ExamineOptions, onChange: () => void): Promise<void> {
    if (!this.roots) await this.render(run, options, this.steps);
    while (this.waiting.length > 0) {
      onChange();
      const { steps, count } = this.nextSteps();
      if (steps) await this.render(run, options, steps);
      this.waiting.splice(0, count);
    }
  }

  /** Letters that were typed during a render are taken together. Any other gesture needs the tree after the last. */
  private nextSteps(): { steps?: string[]; count: number } {
    const [first] = this.waiting;
    if (!first || first.kind === "undo") return { steps: this.steps.slice(0, -1), count: 1 };
    const taken = withGesture(this.steps, this.roots ?? [], first);
    if (!taken.ok) {
      this.refusal = taken.reason;
      return { count: 1 };
    }
    let { steps } = taken;
    let count = 1;
    for (const next of this.waiting.slice(1)) {
      if (next.kind !== "text" || !steps.at(-1)?.startsWith("type:")) break;
      const typed = withGesture(steps, this.roots ?? [], next);
      if (!typed.ok) break;
      steps = typed.steps;
      count++;
    }
    return { steps, count };
  }

  private async render(run: Run, options: ExamineOptions, steps: string[]): Promise<void> {
    const { module, platform, id } = this.subject.preview;
    const answer = await run("examine", { ...options, module: [module], platform, id: [id], step: steps });
    const [preview] = answer.result.previews;
    const failure = preview?.error ?? answer.result.error;
    // A step that fails is not kept. Those that an edit has broken are, so that they can be undone or mended.
    const isNewStep = steps !== this.steps && steps.length >= this.steps.length;
    if (failure && isNewStep) {
      this.refusal = failure.message;
      return;
    }
    this.steps = steps;
    this.refusal = undefined;
    this.roots = preview?.semantics;
    this.store.update(this.scope, answer);
    this.store.addExaminations(answer.result);
  }
}
