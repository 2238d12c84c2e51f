import { ExitCode, RunError } from "../lib/errors.ts";
import { sha256 } from "../lib/hash.ts";
import type { Batch } from "../pipeline/batches.ts";
import type { Shot } from "../pipeline/plan/shot.ts";
import { animationOfSteps, readSteps } from "../pipeline/plan/steps.ts";
import type { StepOptions } from "../schema/options/steps.ts";
import type { Capture, Step } from "../schema/wire/render.ts";

/** Throws a usage error for a step that is not valid. */
export function stepsOfFlags({ step = [] }: StepOptions): Step[] {
  const { steps, refusal } = readSteps(step);
  if (refusal) throw new RunError(ExitCode.usage, refusal.message, refusal.hint);
  return steps;
}

/** Gives each selected shot these steps after its own, and an image file apart from its usual one. */
export async function* withSteps(batches: AsyncIterable<Batch>, steps: Step[]): AsyncGenerator<Batch> {
  const folder = `steps/${sha256(JSON.stringify(steps)).slice(0, 8)}`;
  const stepped = (shot: Shot): Shot => ({
    ...withOnlySteps(shot, [...stepsOf(shot), ...steps]),
    fileName: `${folder}/${shot.fileName}`,
  });
  for await (const batch of batches)
    yield steps.length === 0 ? batch : { ...batch, selected: batch.selected.map(stepped) };
}

export function stepsOf({ annotation }: Shot): Step[] {
  return annotation.capture?.request.steps ?? [];
}

/** Gives the shot these steps in place of its own. */
export function withOnlySteps(shot: Shot, steps: Step[]): Shot {
  if (steps.length === 0 && stepsOf(shot).length === 0) return shot;
  const own = shot.annotation.capture ?? { request: {}, label: "", isLabelComplete: true };
  const request = taking(own.request, steps);
  const annotation = { ...shot.annotation, capture: { ...own, request } };
  return { ...shot, annotation, info: { ...shot.info, capture: request } };
}

function taking(capture: Capture, steps: Step[]): Capture {
  const showsSteps = capture.animation !== undefined && capture.atMillis === undefined;
  return { ...capture, steps, animation: showsSteps ? animationOfSteps(steps) : capture.animation };
}
