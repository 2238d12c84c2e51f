import pMap from "p-map";
import type { LocalStore } from "./local-store.ts";
import type { RemoteStore } from "./remote-store.ts";

export const PARALLEL_REQUESTS = 16;

/** This machine's store, in front of the team's if there is one. */
export class SharedStore {
  private readonly toUpload = new Set<string>();

  constructor(
    readonly local: LocalStore,
    readonly remote: RemoteStore | undefined,
  ) {}

  get problems(): string[] {
    return [this.local.problem ?? [], this.remote?.problem ?? []].flat();
  }

  /** For content that never changes under its key. */
  async get(key: string): Promise<Buffer | undefined> {
    const known = this.local.get(key);
    if (known) return known;
    const fetched = await this.remote?.get(key);
    if (fetched) this.local.put(key, fetched);
    return fetched;
  }

  put(key: string, content: Uint8Array): void {
    this.local.put(key, content);
    if (this.remote?.isWritable) this.toUpload.add(key);
  }

  async flush(): Promise<void> {
    const upload = async (key: string): Promise<void> => {
      const content = this.local.get(key);
      if (content) await this.remote?.put(key, content);
    };
    await pMap(this.toUpload, upload, { concurrency: PARALLEL_REQUESTS });
    this.toUpload.clear();
    this.local.trim();
  }
}
