import { useLayoutEffect, useState } from "preact/hooks";
import type { Entry } from "../../src/schema/page-data.ts";
import { keyOf } from "../../src/schema/results/previews.ts";
import { clickAt, type Gesture, withGesture } from "../../src/schema/semantics/use.ts";
import type { Element } from "../../src/schema/wire/semantics.ts";
import { isLive } from "./data.ts";
import { isGone } from "./entries.ts";
import type { Live } from "./live.ts";

const AFTER_FAILURE = "No step can follow a failure. Undo what caused it first.";

/** A gesture, or a step as it is written. */
type Input = Gesture | string;

/** What the reviewer does to a preview that is in use. */
export interface Gestures {
  /** Whether some input is not in the picture yet. */
  isBusy: boolean;
  /** Why the latest input gave no step. */
  refusal?: string;
  add(input: Input): void;
  /** Also drops the input that waits. */
  goBackTo(steps: string[]): void;
}

/** Steps come before a capture's scrolling or waiting, so its picture would not show what they act on. */
export function canBeUsed(entry: Entry): boolean {
  const { animation, scroll, atMillis } = entry.capture ?? {};
  const isSettled = [animation, scroll, atMillis].every((part) => part === undefined);
  return isLive && isSettled && !isGone(entry) && entry.status !== "skipped";
}

export function useGestures(entry: Entry, live: Live): Gestures {
  const [waiting, setWaiting] = useState<Input[]>([]);
  const [refusal, setRefusal] = useState<string | undefined>(undefined);
  const roots = live.render?.roots ?? [];

  function forget(reason?: string): void {
    setWaiting([]);
    setRefusal(reason);
  }
  useLayoutEffect(() => forget(), [keyOf(entry), live.isInUse]);

  // Input waits for the render before it, since that may move the focus.
  useLayoutEffect(() => {
    if (!live.isInUse || live.isBusy || waiting.length === 0) return;
    if (live.render?.error) return forget(AFTER_FAILURE);
    const next = advance(live.steps, roots, waiting);
    setWaiting(next.waiting);
    if (next.refusal) setRefusal(next.refusal);
    else live.take(next.steps);
  }, [waiting, live.isBusy]);

  function add(input: Input): void {
    // A click is meant for the picture in view, even if a newer one is on its way.
    const click = typeof input !== "string" && input.kind === "click" ? clickAt(roots, input.pixel) : undefined;
    setRefusal(click?.ok === false ? click.reason : undefined);
    if (click?.ok !== false) setWaiting((earlier) => [...earlier, click?.step ?? input]);
  }
  function goBackTo(steps: string[]): void {
    forget();
    live.take(steps);
  }
  return { isBusy: live.isBusy || waiting.length > 0, refusal, add, goBackTo };
}

/** Takes as much input as one render can: all of it, up to a text that must see which field has the focus. */
function advance(
  earlier: string[],
  roots: Element[],
  inputs: Input[],
): { steps: string[]; waiting: Input[]; refusal?: string } {
  let steps = earlier;
  for (const [index, input] of inputs.entries()) {
    if (typeof input === "string") {
      steps = [...steps, input];
      continue;
    }
    const needsTree = input.kind === "text" && !steps.at(-1)?.startsWith("type:");
    if (needsTree && index > 0) return { steps, waiting: inputs.slice(index) };
    const added = withGesture(steps, roots, input);
    if (!added.ok) return { steps, waiting: inputs.slice(index + 1), refusal: added.reason };
    steps = added.steps;
  }
  return { steps, waiting: [] };
}
