import type { ExpandRequest } from "../../schema/wire/provider.ts";
import type { ScanRequest, ScanResult } from "../../schema/wire/scan.ts";
import type { AndroidSdk } from "../../schema/wire/worker.ts";
import type { Outcome } from "../workers/outcome.ts";
import type { Renderer } from "../workers/renderer.ts";
import { keyOf } from "./envelope.ts";
import type { TargetCache } from "./target-cache.ts";

/** Finds a target's previews and their providers' values, with no JVM if the cache knows them. */
export class CachedDiscovery {
  /** Where previews share their state: the providers that the cache answered, and a hash of all so far. */
  private readonly skipped: [ExpandRequest, AndroidSdk | undefined][] = [];
  private earlierProviders = "";

  constructor(
    private readonly cache: TargetCache,
    private readonly renderer: Renderer,
  ) {}

  /** Tells apart the states in which the providers so far can have left the user's code. */
  get history(): string {
    return this.earlierProviders;
  }

  async scan(request: ScanRequest): Promise<ScanResult> {
    const result = await this.findOrScan(request);
    this.cache.inputs.useAccessors(result.accessors);
    return result;
  }

  private async findOrScan(request: ScanRequest): Promise<ScanResult> {
    const { cache } = this;
    const { classes, libraries, ownClasspath, ...question } = request;
    const key = cache.keyOf({ scan: question });
    const lookup = await cache.find<string>(key);
    const known = "found" in lookup ? await cache.getJson<ScanResult>(lookup.found.value) : undefined;
    if (known) return known;

    const result = await this.renderer.scan(request);
    cache.entries.add(key, [{ kind: "scanned", name: "" }], cache.putJson(result));
    return result;
  }

  async expand(request: ExpandRequest, sdk: AndroidSdk | undefined): Promise<Outcome<string[]>> {
    const { cache } = this;
    const sharesState = !cache.setup.fixedInputs;
    const key = cache.keyOf({ expand: request, apiLevel: sdk?.apiLevel, after: this.earlierProviders });
    if (sharesState) this.earlierProviders = keyOf(key);
    const lookup = await cache.find<string[]>(key);
    if ("found" in lookup) {
      if (sharesState) this.skipped.push([request, sdk]);
      cache.noteUse(lookup.found.inputs);
      return { ok: true, value: lookup.found.value };
    }

    await this.runSkipped();
    const answer = await this.renderer.expand(request, sdk);
    const inputs = cache.inputsOf(answer.reads, sdk);
    cache.noteUse(inputs);
    if (answer.ok) cache.entries.add(key, inputs, answer.value);
    return answer;
  }

  /** A provider can leave state that a preview shows, so those that the cache answered run before any other code. */
  async runSkipped(): Promise<void> {
    for (const [request, sdk] of this.skipped.splice(0)) await this.renderer.expand(request, sdk);
  }
}
