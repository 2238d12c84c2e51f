import { join } from "node:path";
import { sha256 } from "../../lib/hash.ts";
import { moduleName } from "../../lib/text.ts";
import type { RenderTask } from "../../runtime/cache/cached-renders.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { Outcome, Rendered, Renderer } from "../../runtime/workers/renderer.ts";
import type { AnyPreview } from "../../schema/results/preview.ts";
import type { RenderRequest } from "../../schema/wire/render.ts";
import type { InspectionRequest } from "../../schema/wire/semantics.ts";
import type { Batch } from "../batches.ts";
import type { StoredImage } from "../judge/stored-image.ts";
import type { Accuracy } from "../model/build.ts";
import type { Shot } from "../plan/shot.ts";
import { animationOf, callOf, screenOf, sdkOf, valueIndexOf } from "../plan/shot-details.ts";
import { describeShot, failedResult, skippedOrRefused } from "../plan/shot-results.ts";
import { readStoredImage } from "../store/image-files.ts";
import type { Attempt } from "./image.ts";
import { reuseAllOrNone, reuseEach } from "./reuse.ts";

/** Gives the path of each shot's stored image. The worker does not send pixels that equal that image. */
export type StoredPaths = (shot: Shot) => string;

export function inFolder(folder: string): StoredPaths {
  return ({ fileName }) => join(folder, fileName);
}

interface Job {
  shot: Shot;
  position: number;
  storedPath: string;
  stored: StoredImage;
  task: RenderTask;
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
  const { images, discovery, cache, setup } = batch.renderers;
  const renderable: [position: number, Shot][] = [];
  for (const [position, shot] of batch.selected.entries()) {
    const result = skippedOrRefused(shot);
    if (result) yield { position, ok: false, result };
    else renderable.push([position, shot]);
  }
  const taskOf = (shot: Shot): RenderTask => ({ request: { ...requestFor(batch, shot), inspect }, sdk: sdkOf(shot) });
  const jobOf = (position: number, shot: Shot): Job => {
    const storedPath = storedPaths(shot);
    const stored = readStoredImage(storedPath);
    const task = taskOf(shot);
    if (stored.state === "present") task.request.knownHashes = [stored.pixelHash];
    return { shot, position, storedPath, stored, task };
  };
  function* jobs(): Generator<Job> {
    for (const [position, shot] of renderable) yield jobOf(position, shot);
  }

  const tasks = renderable.map(([, shot]) => taskOf(shot));
  if (!setup.fixedInputs)
    cache.inputs.selection = selectionKey(
      batch,
      renderable.map(([, shot]) => shot),
    );
  await images.prefetch(tasks);
  const left: { position: number; shot: Shot; reason: string }[] = [];
  for await (const sorted of (setup.fixedInputs ? reuseEach : reuseAllOrNone)(jobs(), images)) {
    context.signal.throwIfAborted();
    const { position, shot } = sorted.job;
    if ("reason" in sorted) left.push({ position, shot, reason: sorted.reason });
    else yield attemptOf(batch, sorted.job, sorted.answer, { reused: true });
  }
  if (left.length === 0) return;

  await discovery.runSkipped();
  const toRender = { ...batch, selected: left.map(({ shot }) => shot) };
  yield* forEachShot(toRender, "Rendering", context, async (shot, index, renderer) => {
    const { position, reason } = left[index] as (typeof left)[number];
    const job = jobOf(position, shot);
    const answer = images.remember(job.task, await renderer.render(job.task.request, job.task.sdk));
    return attemptOf(batch, job, answer, { renderedBecause: reason });
  });
}

/** Identifies what runs in the user's code, and in which order. */
function selectionKey(batch: Batch, shots: Shot[]): string {
  const { setup, discovery } = batch.renderers;
  return sha256(JSON.stringify([setup.shuffleSeed, discovery.history, shots.map((shot) => requestFor(batch, shot))]));
}

function attemptOf<Kind extends Accuracy>(
  { accuracy, edition }: Batch<Kind>,
  { shot, position, storedPath, stored }: Job,
  answer: Outcome<Rendered>,
  origin: Pick<AnyPreview, "reused" | "renderedBecause">,
): Attempt<Kind> {
  const { output } = answer;
  if (!answer.ok) return { position, ok: false, result: { ...failedResult(shot, answer.failure), output, ...origin } };

  const { width, height, pixelHash, rgba, warnings, inspection } = answer.value;
  const frames = animationOf(shot)?.frameCount;
  // An animation's frames come stacked in one tall image.
  const size = { width, height: height / (frames ?? 1), frames };
  const preview = { ...describeShot(shot, warnings), ...size, output, arguments: answer.value.arguments, ...origin };
  const fresh = rgba && { width, height, data: rgba };
  const image = { accuracy, edition, shot, storedPath, stored, pixelHash, fresh, inspection, preview };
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

/** Builds a request for the shot's pixels, without its semantics. `inspectionMode` is `LocalInspectionMode`. */
export function requestFor({ settings, wrapper }: Batch, shot: Shot): Omit<RenderRequest, "pixelsFile"> {
  const { args } = shot.info;
  return {
    call: callOf(shot),
    valueIndex: valueIndexOf(shot),
    screen: screenOf(shot),
    capture: shot.annotation.capture?.request ?? {},
    wrapper,
    inspectionMode: settings.inspectionMode ?? true,
    knownHashes: [],
    arguments: args && { values: args },
  };
}
