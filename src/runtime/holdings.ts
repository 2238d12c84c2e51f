import type { RunContext } from "./context.ts";

export interface Held {
  close(): Promise<void>;
}

/** Owns what outlives one target's run, such as warm JVMs: one of each kind, made when first asked for. */
export class Holdings {
  private readonly held = new Map<unknown, Held>();
  private readonly ending = new AbortController();
  /** For work that no command waits for. */
  readonly background: RunContext = { signal: this.ending.signal, progress() {}, log() {} };

  /** @param isLasting Whether more runs are expected, so that preparing for them pays. */
  constructor(readonly isLasting: boolean) {}

  of<T extends Held>(Kind: new (holdings: Holdings) => T): T {
    if (!this.held.has(Kind)) this.held.set(Kind, new Kind(this));
    return this.held.get(Kind) as T;
  }

  async close(): Promise<void> {
    this.ending.abort();
    await Promise.all([...this.held.values()].map((held) => held.close()));
  }
}

/** Gives `use` the context's holdings, or ones that end with it. */
export async function withHoldings<T>(
  context: RunContext,
  use: (holdings: Holdings, context: RunContext) => Promise<T>,
): Promise<T> {
  if (context.holdings) return use(context.holdings, context);
  const holdings = new Holdings(false);
  try {
    return await use(holdings, { ...context, holdings });
  } finally {
    await holdings.close();
  }
}
