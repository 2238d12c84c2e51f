import { promisify } from "node:util";
import { deflateRaw, inflateRawSync } from "node:zlib";
import pMap from "p-map";
import type { Failure } from "../../schema/results/failure.ts";
import type { Inspection } from "../../schema/wire/inspection.ts";
import type { AndroidSdk } from "../../schema/wire/worker.ts";
import type { ImageRequest, Outcome, Rendered } from "../workers/outcome.ts";
import { isReusable } from "./entries.ts";
import { keyOf } from "./envelope.ts";
import type { Input } from "./inputs.ts";
import { PARALLEL_REQUESTS } from "./shared-store.ts";
import type { TargetCache } from "./target-cache.ts";

const UNSTABLE: Input = { kind: "untraced", name: "something unseen, which once changed its result" };
const CONTRADICTION: Failure = {
  message: "The fresh image contradicts the render cache, which has another image for the same inputs.",
  hint:
    "The preview depends on something that is not recorded, such as a race or an object's hash code, or the cache " +
    "was given a wrong entry. It will not be reused while these inputs stay the same.",
};

export interface RenderTask {
  request: ImageRequest;
  /** The pixel hash of the stored image, whose pixels the answer need not have. */
  knownHash?: string;
  sdk: AndroidSdk | undefined;
}

interface StoredRender {
  result: Omit<Rendered, "inspection" | "rgba">;
  output?: string;
  /** The key of the semantics, if they were read. */
  inspection?: string;
}

export type Reuse = { answer: Outcome<Rendered> } | { reason: string };

/** A target's images in the render cache. */
export class CachedRenders {
  private readonly compressing: Promise<void>[] = [];

  constructor(private readonly cache: TargetCache) {}

  /** Fetches the team's entries many at a time, which `find` would do one by one. */
  async prefetch(tasks: RenderTask[]): Promise<void> {
    if (!this.cache.store.remote || this.cache.mode !== "reuse") return;
    await pMap(tasks, (task) => this.cache.find(this.keyOf(task)), { concurrency: PARALLEL_REQUESTS });
  }

  /** Gives just what `FreshImages` would: pixels only if their hash is not known, and semantics only if they are wanted. */
  async find(task: RenderTask): Promise<Reuse> {
    const lookup = await this.cache.find<StoredRender>(this.keyOf(task));
    if ("reason" in lookup) return lookup;
    const { inputs, value: stored } = lookup.found;
    const { inspect, capture } = task.request;
    const value: Rendered = { ...stored.result };
    const isNew = value.pixelHash !== task.knownHash;

    if (isNew) {
      const compressed = await this.cache.store.get(keyOf(value.pixelHash));
      if (!compressed) return { reason: "Its pixels are not in the cache." };
      value.rgba = inflateRawSync(compressed);
    }
    if (inspect && (inspect !== "change" || (isNew && capture.scroll?.to !== "long"))) {
      value.inspection = stored.inspection ? await this.cache.getJson<Inspection>(stored.inspection) : undefined;
      if (!value.inspection) return { reason: "Its semantics are not in the cache." };
    }
    this.cache.noteUse(inputs);
    return { answer: { ok: true, value, output: stored.output } };
  }

  /** Stores a fresh answer. Under `--no-cache`, one that contradicts the cache comes back as a failure. */
  remember(task: RenderTask, answer: Outcome<Rendered>): Outcome<Rendered> {
    const { cache } = this;
    const key = this.keyOf(task);
    const inputs = cache.inputsOf(answer.reads, task.sdk);
    if (!cache.setup.fixedInputs) inputs.push({ kind: "selection", name: "" });
    cache.noteUse(inputs);

    const earlier = cache.entries.current<StoredRender>(key);
    const differs = !answer.ok || earlier?.value.result.pixelHash !== answer.value.pixelHash;
    const isContradicted = earlier !== undefined && isReusable(earlier) && differs;
    if (earlier && isContradicted) cache.entries.add(key, [...earlier.inputs, UNSTABLE], earlier.value);
    if (!answer.ok) return answer;

    const isUnstable = isContradicted || earlier?.inputs.some(({ name }) => name === UNSTABLE.name);
    cache.entries.add(key, isUnstable ? [...inputs, UNSTABLE] : inputs, this.toStored(answer.value, answer.output));
    return isContradicted && cache.mode === "no-cache" ? { ...answer, ok: false, failure: CONTRADICTION } : answer;
  }

  async close(): Promise<void> {
    await Promise.all(this.compressing.splice(0));
  }

  private toStored({ rgba, inspection, ...result }: Rendered, output: string | undefined): StoredRender {
    if (rgba) this.compressing.push(this.putPixels(result.pixelHash, rgba));
    return { result, output, inspection: inspection && this.cache.putJson(inspection) };
  }

  /** On another thread and at the quickest level, so that the next preview does not wait for it. */
  private async putPixels(pixelHash: string, rgba: Buffer): Promise<void> {
    this.cache.store.put(keyOf(pixelHash), await promisify(deflateRaw)(rgba, { level: 1 }));
  }

  /** Semantics that only explain a new image are left out, so that `verify` reuses what `record` rendered. */
  private keyOf({ request: { inspect, ...shot }, sdk }: RenderTask): string {
    return this.cache.keyOf([shot, sdk?.apiLevel, inspect === "change" ? undefined : inspect]);
  }
}
