import { buildId } from "../../lib/assets.ts";
import { HOST } from "../../lib/image/stamp.ts";
import type { Read } from "../../schema/wire/inputs.ts";
import type { AndroidSdk } from "../../schema/wire/worker.ts";
import type { RunContext } from "../context.ts";
import type { RendererSetup } from "../workers/setup.ts";
import { Digests } from "./digests.ts";
import { Entries, type Lookup } from "./entries.ts";
import { keyOf } from "./envelope.ts";
import { type Input, isOutsideBuild, SHARED_INPUTS, type SharedInput } from "./inputs.ts";
import { LocalStore } from "./local-store.ts";
import { cacheLocation } from "./location.ts";
import { RemoteStore } from "./remote-store.ts";
import { SharedStore } from "./shared-store.ts";
import { TargetInputs } from "./target-inputs.ts";

/** Each way to turn reuse off, with the reason that its previews are given. New results are stored all the same. */
const BYPASS_REASONS = {
  "no-cache": "--no-cache renders everything.",
  rebuild: "--rebuild renders everything.",
  shuffle: "--shuffle renders everything.",
  "check-stable": "--check-stable renders everything.",
  debugger: "It runs in the debugger.",
} as const;

export type CacheMode = "reuse" | keyof typeof BYPASS_REASONS;

export interface CacheUse {
  mode: CacheMode;
  /** The value of `--cache-dir`. */
  folder?: string;
  /** The team's HTTP build cache, if this run may use one. The environment overrides the setting. */
  remote: { setting?: string } | "offline";
}

/** The render cache, as one target sees it during one run. */
export class TargetCache {
  mode: CacheMode;
  readonly store: SharedStore;
  readonly inputs: TargetInputs;
  readonly entries: Entries;
  /** What this run's results depend on besides the build's own files. */
  readonly outsideInputs = new Set<string>();

  constructor(
    readonly setup: RendererSetup,
    { mode, folder, remote }: CacheUse,
    { signal }: RunContext,
  ) {
    const { env } = setup;
    const local = new LocalStore(cacheLocation(folder, env));
    const address = remote === "offline" ? undefined : (env.COMPOSEPROOF_REMOTE_CACHE ?? remote.setting);
    this.mode = mode;
    this.store = new SharedStore(local, address ? new RemoteStore(address, env, signal) : undefined);
    this.inputs = new TargetInputs(setup, new Digests(local));
    this.entries = new Entries(this.store, this.inputs);
  }

  /** It holds no absolute path, so that every checkout has the same. */
  keyOf(request: unknown): string {
    const { module, target, fixedInputs } = this.setup;
    return keyOf(buildId(), HOST, module, target.folder, fixedInputs !== undefined, request);
  }

  async find<Value>(key: string): Promise<Lookup<Value>> {
    if (this.mode === "reuse") return this.entries.find<Value>(key);
    // This fetches the team's entry, so that the fresh result is held against that too.
    if (this.mode === "no-cache" && this.store.remote) await this.entries.find(key);
    return { reason: BYPASS_REASONS[this.mode] };
  }

  /** All that the outcome of running the user's code depends on. With no reads, the worker died before it could tell. */
  inputsOf(reads: Read[] | undefined, sdk: AndroidSdk | undefined): Input[] {
    const shared = (Object.keys(SHARED_INPUTS) as SharedInput[]).map((name): Input => ({ kind: "shared", name }));
    if (!reads) return [...shared, { kind: "untraced", name: "inputs that were not recorded" }];
    const narrowed = this.inputs.narrow(reads);
    if (!sdk) return [...shared, ...narrowed];
    // Android always reads some resource of its own. If none was seen, this API level's tables are not traced.
    const areTraced = reads.some(({ kind, name }) => kind === "resource" && name === "android");
    const resources: Input[] = areTraced ? [] : [{ kind: "code", name: "" }];
    return [...shared, { kind: "sdk", name: `${sdk.apiLevel}` }, ...narrowed, ...resources];
  }

  noteUse(inputs: Input[]): void {
    for (const input of inputs.filter(isOutsideBuild)) this.outsideInputs.add(`${input.kind} ${input.name}`);
  }

  /** Stores a large value apart from its entry, by content, and returns its key. */
  putJson(value: unknown): string {
    const key = keyOf(value);
    this.store.put(key, Buffer.from(JSON.stringify(value)));
    return key;
  }

  async getJson<Value>(key: string): Promise<Value | undefined> {
    const content = await this.store.get(key);
    return content && JSON.parse(content.toString());
  }

  async close(): Promise<void> {
    this.entries.commit();
    await this.store.flush();
  }
}
