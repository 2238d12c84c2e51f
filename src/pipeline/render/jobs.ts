// Turns a batch's shots into requests for a renderer, and asks the render cache about each.

import { sha256 } from "../../lib/hash.ts";
import type { RenderTask } from "../../runtime/cache/cached-renders.ts";
import type { ImageRequest } from "../../runtime/workers/outcome.ts";
import type { InspectionRequest } from "../../schema/wire/inspection.ts";
import type { Batch } from "../batches.ts";
import type { StoredImage } from "../judge/stored-image.ts";
import type { Shot } from "../plan/shot.ts";
import { callOf, screenOf, sdkOf, valueIndexOf } from "../plan/shot-details.ts";
import { skippedOrRefused } from "../plan/shot-results.ts";
import { readStoredImage } from "../store/image-files.ts";
import { reuseAllOrNone, reuseEach, type Sorted } from "./reuse.ts";

/** Gives the path of each shot's stored image. Pixels that equal that image are not kept. */
export type StoredPaths = (shot: Shot) => string;

export interface Job {
  shot: Shot;
  /** The shot's index among the batch's selected shots. */
  position: number;
  storedPath: string;
  stored: StoredImage;
  task: RenderTask;
}

/** The jobs of one batch. Each is made only when it is needed, since it holds its stored image. */
export class Jobs {
  constructor(
    private readonly batch: Batch,
    private readonly storedPaths: StoredPaths,
    private readonly inspect?: InspectionRequest,
  ) {}

  at(position: number, shot: Shot): Job {
    const storedPath = this.storedPaths(shot);
    const stored = readStoredImage(storedPath);
    const task = this.taskOf(shot);
    if (stored.state === "present") task.knownHash = stored.pixelHash;
    return { shot, position, storedPath, stored, task };
  }

  /** Gives each shot that can be rendered either the cache's answer, or the reason why there is none. */
  async *lookUp(): AsyncGenerator<Sorted<Job>> {
    const { images, cache, setup } = this.batch.renderers;
    const renderable = [...this.batch.selected.entries()].filter(([, shot]) => !skippedOrRefused(shot));
    const shots = renderable.map(([, shot]) => shot);
    if (!setup.fixedInputs) cache.inputs.selection = selectionKey(this.batch, shots);
    await images.prefetch(shots.map((shot) => this.taskOf(shot)));
    const reuse = setup.fixedInputs ? reuseEach : reuseAllOrNone;
    yield* reuse(this.each(renderable), images);
  }

  private *each(shots: [position: number, Shot][]): Generator<Job> {
    for (const [position, shot] of shots) yield this.at(position, shot);
  }

  private taskOf(shot: Shot): RenderTask {
    return { request: { ...requestFor(this.batch, shot), inspect: this.inspect }, sdk: sdkOf(shot) };
  }
}

/** Identifies what runs in the user's code, and in which order. */
function selectionKey(batch: Batch, shots: Shot[]): string {
  const { setup, discovery } = batch.renderers;
  return sha256(JSON.stringify([setup.shuffleSeed, discovery.history, shots.map((shot) => requestFor(batch, shot))]));
}

/** Builds a request for the shot's pixels, without its semantics. `inspectionMode` is `LocalInspectionMode`. */
export function requestFor({ settings, wrapper, setUp }: Batch, shot: Shot): ImageRequest {
  const { args } = shot.info;
  return {
    call: callOf(shot),
    valueIndex: valueIndexOf(shot),
    screen: screenOf(shot),
    capture: shot.annotation.capture?.request ?? {},
    wrapper,
    setUp,
    isGlance: shot.annotation.params.toolkit === "glance" || undefined,
    androidTheme: shot.info.platform === "android" ? settings.androidTheme : undefined,
    inspectionMode: settings.inspectionMode ?? true,
    arguments: args && { values: args },
  };
}
