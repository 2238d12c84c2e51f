// The cache keeps, for each request, the last few responses, each with the state of the inputs that gave it.
import type { Input } from "./inputs.ts";
import type { SharedStore } from "./shared-store.ts";
import type { TargetInputs } from "./target-inputs.ts";

/** Enough to go back and forth between a few branches. */
const ENTRIES_PER_REQUEST = 8;
/** Each commit looks at all the build's files, and each entry that waits for one takes about 10 KB. */
const MAX_PENDING = 100;

/** An input, and its digest then. With no digest it never matches. */
export type SeenInput = Input & { digest?: string };

export interface Entry<Value = unknown> {
  inputs: SeenInput[];
  value: Value;
}

/** Either the entry that can be reused, or a sentence that says why there is none. */
export type Lookup<Value> = { found: Entry<Value> } | { reason: string };

export class Entries {
  private readonly pending = new Map<string, Entry>();
  private readonly fetchedKeys = new Set<string>();

  constructor(
    private readonly store: SharedStore,
    private readonly inputs: TargetInputs,
  ) {}

  async find<Value>(key: string): Promise<Lookup<Value>> {
    const { local, remote } = this.store;
    let entries = parse<Value>(local.get(key));
    if (remote && !this.fetchedKeys.has(key) && !this.describingNow(entries)) {
      this.fetchedKeys.add(key);
      const fetched = parse<Value>(await remote.get(key));
      const fitting = this.describingNow(fetched);
      entries = fitting ? [fitting, ...entries] : [...entries, ...fetched];
      if (fetched.length > 0) local.put(key, serialize(entries));
    }
    const nearest = this.describingNow(entries) ?? entries[0];
    if (!nearest) return { reason: "It is not in the cache." };
    const changed = nearest.inputs.find((input) => !this.isUnchanged(input));
    return changed ? { reason: this.reasonFor(changed) } : { found: nearest };
  }

  /** The entry for the inputs as they are now, even if it cannot be reused. */
  current<Value>(key: string): Entry<Value> | undefined {
    return this.describingNow(parse<Value>(this.store.local.get(key)));
  }

  add(key: string, inputs: Input[], value: unknown): void {
    const seen = inputs.map((input) => ({ ...input, digest: this.inputs.digestOf(input) }));
    this.pending.set(key, { inputs: seen, value });
    if (this.pending.size >= MAX_PENDING) this.commit();
  }

  /** Stores the added entries, unless what they read has changed while they ran. */
  commit(): void {
    if (this.pending.size > 0 && !this.inputs.hasBuildChanged()) {
      for (const [key, entry] of this.pending) {
        if (entry.inputs.some((input) => this.inputs.wasTouched(input))) continue;
        const others = parse(this.store.local.get(key)).filter((other) => !this.describingNow([other]));
        this.store.put(key, serialize([entry, ...others]));
      }
    }
    this.pending.clear();
  }

  private describingNow<Value>(entries: Entry<Value>[]): Entry<Value> | undefined {
    return entries.find(({ inputs }) => inputs.every((it) => it.digest === undefined || this.isUnchanged(it)));
  }

  private isUnchanged(input: SeenInput): boolean {
    return input.digest !== undefined && input.digest === this.inputs.digestOf(input);
  }

  private reasonFor(input: SeenInput): string {
    const subject = this.inputs.describe(input);
    if (input.kind === "untraced") return `${subject}, so it is never reused.`;
    return input.digest === undefined ? `${subject} cannot be compared with an earlier run's.` : `${subject} changed.`;
  }
}

export function isReusable({ inputs }: Entry): boolean {
  return inputs.every(({ digest }) => digest !== undefined);
}

/** The key holds the engine's build, and the checksum has held, so the content has this build's form. */
function parse<Value>(content: Buffer | undefined): Entry<Value>[] {
  return content ? JSON.parse(content.toString()) : [];
}

function serialize(entries: Entry[]): Buffer {
  const distinct = new Set(entries.map((entry) => JSON.stringify(entry)));
  return Buffer.from(`[${[...distinct].slice(0, ENTRIES_PER_REQUEST).join()}]`);
}
