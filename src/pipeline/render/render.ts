import { join } from "node:path";
import { moduleName } from "../../lib/text.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { Outcome, Rendered } from "../../runtime/workers/outcome.ts";
import type { Renderer } from "../../runtime/workers/renderer.ts";
import type { AnyPreview } from "../../schema/results/preview.ts";
import type { InspectionRequest } from "../../schema/wire/inspection.ts";
import type { Batch } from "../batches.ts";
import type { Accuracy } from "../model/build.ts";
import type { Shot } from "../plan/shot.ts";
import { animationOf, sdkOf } from "../plan/shot-details.ts";
import { describeShot, failedResult, skippedOrRefused } from "../plan/shot-results.ts";
import { writeFailedStep } from "./failed-step.ts";
import { FreshImages } from "./fresh-images.ts";
import type { Attempt } from "./image.ts";
import { type Job, Jobs, type StoredPaths } from "./jobs.ts";

export function inFolder(folder: string): StoredPaths {
  return ({ fileName }) => join(folder, fileName);
}

/**
 * Gives each selected shot its image: first those that the cache has, and then the others as they are rendered. Only a
 * few images are in memory at a time.
 */
export async function* render<Kind extends Accuracy>(
  batch: Batch<Kind>,
  storedPaths: StoredPaths,
  context: RunContext,
  inspect?: InspectionRequest,
): AsyncGenerator<Attempt<Kind>> {
  for (const [position, shot] of batch.selected.entries()) {
    const result = skippedOrRefused(shot);
    if (result) yield { position, ok: false, result };
  }

  const { images, discovery } = batch.renderers;
  const jobs = new Jobs(batch, storedPaths, inspect);
  const left: { position: number; shot: Shot; reason: string }[] = [];
  let reusedCount = 0;
  for await (const sorted of jobs.lookUp()) {
    context.signal.throwIfAborted();
    const { position, shot } = sorted.job;
    if ("reason" in sorted) {
      left.push({ position, shot, reason: sorted.reason });
    } else {
      reusedCount++;
      yield attemptOf(batch, sorted.job, sorted.answer, { reused: true });
    }
  }
  if (left.length === 0) return;

  await discovery.runSkipped();
  const toRender = { ...batch, selected: left.map(({ shot }) => shot) };
  // If the cache had the others, these are the shots that an edit has reached.
  const fresh = new FreshImages(reusedCount > 0 ? "changes" : "matches");
  const rendered = forEachShot(toRender, "Rendering", context, async (shot, index, renderer) => {
    const { position, reason } = left[index] as (typeof left)[number];
    const job = jobs.at(position, shot);
    const start = performance.now();
    const finish = await fresh.draw(job.task, renderer);
    const end = performance.now();
    context.rendered?.(shot.id, end - Math.max(start, renderer.lastDrawEnd));
    renderer.lastDrawEnd = end;
    return { job, finish, reason };
  });
  // This part runs while the renderer is busy with the next shot.
  for await (const { job, finish, reason } of rendered) {
    yield attemptOf(batch, job, images.remember(job.task, await finish()), { renderedBecause: reason });
  }
}

function attemptOf<Kind extends Accuracy>(
  batch: Batch<Kind>,
  { shot, position, storedPath, stored }: Job,
  answer: Outcome<Rendered>,
  origin: Pick<AnyPreview, "reused" | "renderedBecause">,
): Attempt<Kind> {
  const { output } = answer;
  if (!answer.ok) return { position, ok: false, result: { ...failedResult(shot, answer.failure), output, ...origin } };

  const { accuracy, edition } = batch;
  const { width, height, pixelHash, rgba, warnings, inspection, missingFonts, failedStep, composed } = answer.value;
  const fresh = rgba && { width, height, data: rgba };
  if (failedStep !== undefined) {
    const moment = writeFailedStep(batch, shot, fresh, stored);
    const failed = { ...describeShot(shot, warnings), status: "failed", error: { message: failedStep } } as const;
    return { position, ok: false, result: { ...failed, image: moment, output, ...origin } };
  }
  const frames = animationOf(shot)?.frameCount;
  // An animation's frames come stacked in one tall image.
  const size = { width, height: height / (frames ?? 1), frames };
  const preview = { ...describeShot(shot, warnings), ...size, output, arguments: answer.value.arguments, ...origin };
  const observed = { composed, inspection, missingFonts };
  const image = { accuracy, edition, shot, storedPath, stored, pixelHash, fresh, ...observed, preview };
  return { position, ok: true, image };
}

/** Hands each selected shot to a free renderer, and shows the progress under `activity`. */
export async function* forEachShot<T>(
  { module, settings, selected, renderers }: Batch,
  activity: string,
  context: RunContext,
  work: (shot: Shot, position: number, renderer: Renderer) => Promise<T>,
): AsyncGenerator<T> {
  const label = `${activity} ${moduleName(module.path)}`;
  const total = selected.length;
  const jobs = selected.map((shot, position) => ({ sdk: sdkOf(shot), shot, position }));
  const results = renderers.run(jobs, settings.workers, (job, renderer) => work(job.shot, job.position, renderer));

  let done = 0;
  if (total > 0) context.progress({ label, count: { done, total } });
  for await (const result of results) {
    yield result;
    done++;
    context.progress({ label, count: { done, total } });
  }
}
