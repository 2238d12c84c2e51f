import { join } from "node:path";
import { moduleName } from "../../lib/text.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { Renderer } from "../../runtime/workers/renderer.ts";
import type { RenderRequest } from "../../schema/wire/render.ts";
import type { InspectionRequest } from "../../schema/wire/semantics.ts";
import type { Batch } from "../batches.ts";
import type { Accuracy } from "../model/build.ts";
import type { Shot } from "../plan/shot.ts";
import { animationOf, callOf, screenOf, sdkOf, valueIndexOf } from "../plan/shot-details.ts";
import { describeShot, failedResult, skippedOrRefused } from "../plan/shot-results.ts";
import { readStoredImage } from "../store/image-files.ts";
import type { Attempt } from "./image.ts";

/** Gives the path of each shot's stored image. The worker does not send pixels that equal that image. */
export type StoredPaths = (shot: Shot) => string;

export function inFolder(folder: string): StoredPaths {
  return ({ fileName }) => join(folder, fileName);
}

/** Renders the selected shots and yields each when it is ready, so that only a few images are in memory at a time. */
export function render<Kind extends Accuracy>(
  batch: Batch<Kind>,
  storedPaths: StoredPaths,
  context: RunContext,
  inspect?: InspectionRequest,
): AsyncGenerator<Attempt<Kind>> {
  return forEachShot(batch, "Rendering", context, async (shot, position, renderer): Promise<Attempt<Kind>> => {
    const unrendered = skippedOrRefused(shot);
    if (unrendered) return { position, ok: false, result: unrendered };

    const storedPath = storedPaths(shot);
    const stored = readStoredImage(storedPath);
    const knownHashes = stored.state === "present" ? [stored.pixelHash] : [];
    const answer = await renderer.render({ ...requestFor(batch, shot), knownHashes, inspect }, sdkOf(shot));
    const { output } = answer;
    if (!answer.ok) return { position, ok: false, result: { ...failedResult(shot, answer.failure), output } };

    const { width, height, pixelHash, rgba, warnings, inspection } = answer.value;
    const frames = animationOf(shot)?.frameCount;
    // An animation's frames come stacked in one tall image.
    const size = { width, height: height / (frames ?? 1), frames };
    const preview = { ...describeShot(shot, warnings), ...size, output, arguments: answer.value.arguments };
    const fresh = rgba && { width, height, data: rgba };
    const image = { accuracy: batch.accuracy, shot, storedPath, stored, pixelHash, fresh, inspection, preview };
    return { position, ok: true, image };
  });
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
  const jobs = selected.map((shot, position) => ({ id: shot.id, sdk: sdkOf(shot), shot, position }));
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
