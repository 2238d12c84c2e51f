import { ExitCode } from "../../src/lib/errors.ts";
import type { Failure } from "../../src/schema/results/failure.ts";
import type { ReportedPreview } from "../../src/schema/results/preview.ts";
import { isInScope, type Scope } from "../state/scope.ts";
import type { EngineClient } from "./client.ts";

export interface ListingDependencies {
  variant(): string | undefined;
  onFailure(failure: Failure): void;
}

/** Lists the previews in the saved sources, which needs no build, and caches the list of each project. */
export class Listing {
  private readonly byRoot = new Map<string, Promise<ReportedPreview[]>>();
  private readonly lifetime = new AbortController();

  constructor(
    private readonly engine: Pick<EngineClient, "run">,
    private readonly deps: ListingDependencies,
  ) {}

  async of(scope: Scope): Promise<ReportedPreview[]> {
    const all = this.byRoot.get(scope.root) ?? this.list(scope.root);
    this.byRoot.set(scope.root, all);
    return (await all).filter((preview) => isInScope(preview, scope));
  }

  invalidate(): void {
    this.byRoot.clear();
  }

  dispose(): void {
    this.lifetime.abort();
  }

  private async list(project: string): Promise<ReportedPreview[]> {
    const options = { project, variant: this.deps.variant() };
    const outcome = await this.engine.run("list", options, { signal: this.lifetime.signal }).catch(() => undefined);
    if (outcome?.result.error && outcome.exitCode !== ExitCode.noMatch) this.deps.onFailure(outcome.result.error);
    return outcome?.result.previews ?? [];
  }
}
