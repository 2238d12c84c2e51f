import { ExitCode, RunError } from "../../lib/errors.ts";
import { moduleName } from "../../lib/text.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import { mayHaveId, mayMatchFilter } from "../plan/golden-names.ts";
import { type Identity, isValueId, splitId } from "../plan/ids.ts";

interface Named extends Pick<Identity, "id" | "baseId"> {
  /** Its values or its matrix could not be listed, so it stands for all of them. */
  lacksValues?: boolean;
  variedFrom?: string[];
  exclusion?: string;
}

/** Which previews a run is about. One instance deals the whole run's previews out to the shards. */
export class Selection {
  readonly modules: string[];
  private readonly ids: string[];
  readonly shard?: { index: number; count: number };
  private readonly foundIds = new Set<string>();
  /** Skipped previews cost nothing, so they take turns of their own and leave the work even. */
  private readonly matched = { rendered: 0, skipped: 0 };

  constructor(private readonly options: SharedOptions) {
    this.modules = [...new Set((options.module ?? []).map(toGradlePath))];
    this.ids = options.id ?? [];
    // A caller that chose no preview must not get them all, least of all from `record`.
    if (options.id?.length === 0)
      throw new RunError(ExitCode.noMatch, "No preview was chosen: the list of ids is empty.");
    this.shard = options.shard === undefined ? undefined : parseShard(options.shard);
  }

  /** Whether every preview of a module is taken, so that a golden with none is an orphan. */
  get isComplete(): boolean {
    return this.isUnfiltered && !this.shard;
  }

  get isUnfiltered(): boolean {
    return !this.options.filter && this.ids.length === 0;
  }

  /** Whether each preview that is taken was asked for by its id. */
  get isById(): boolean {
    return this.ids.length > 0;
  }

  matches(preview: Named): boolean {
    const hasId = this.ids.length === 0 || this.idsNaming(preview).length > 0;
    return hasId && preview.id.toLowerCase().includes((this.options.filter ?? "").toLowerCase());
  }

  /** Whether a golden with no known preview could be of one that was asked for. */
  mayMatchGolden(fileName: string): boolean {
    const hasId = this.ids.length === 0 || this.ids.some((id) => mayHaveId(fileName, id));
    return hasId && mayMatchFilter(fileName, this.options.filter ?? "");
  }

  /** Whether any value of this preview's provider could match, which only running the provider can settle. */
  mayMatchValues(baseId: string): boolean {
    return this.ids.length === 0 || this.ids.some((id) => isValueOf(baseId, id));
  }

  /** Whether these unexpanded previews hold all that was asked for and not yet found. */
  isSatisfiedBy(previews: Named[]): boolean {
    if (this.ids.length === 0) return previews.some((preview) => this.matches(preview));
    return this.ids.every((id) => this.foundIds.has(id) || previews.some(({ baseId }) => isValueOf(baseId, id)));
  }

  /** The previews that match and fall to this shard. Shards take turns, so each must see the same order. */
  take<T extends Named>(previews: T[]): T[] {
    return previews.filter((preview) => {
      if (!this.matches(preview)) return false;
      for (const id of this.idsNaming(preview)) this.foundIds.add(id);
      const turn = preview.exclusion ? this.matched.skipped++ : this.matched.rendered++;
      return !this.shard || turn % this.shard.count === this.shard.index - 1;
    });
  }

  /** The error to end with if nothing matched, or one of the ids did not. An empty shard is no error. */
  noMatchError(): RunError | undefined {
    const listHint = "composeproof list shows the ids.";
    const unknownId = this.ids.find((id) => !this.foundIds.has(id));
    if (unknownId !== undefined)
      return new RunError(ExitCode.noMatch, `No preview matches --id ${unknownId}.`, listHint);
    if (this.matched.rendered + this.matched.skipped > 0) return undefined;
    const { filter, platform } = this.options;
    if (filter) return new RunError(ExitCode.noMatch, `No preview's id contains "${filter}".`, listHint);
    const where = this.modules.length > 0 ? this.modules.map(moduleName).join(", ") : "this project";
    const message = `There are no ${platform ? `${platform} ` : ""}previews in ${where}.`;
    return new RunError(ExitCode.noMatch, message, "Mark a @Composable function with @Preview.");
  }

  private idsNaming({ id, baseId, lacksValues, variedFrom = [] }: Named): string[] {
    const names = [id, baseId, splitId(id).plain, splitId(baseId).plain, ...variedFrom];
    return this.ids.filter((wanted) => names.includes(wanted) || (lacksValues && isValueOf(baseId, wanted)));
  }
}

function isValueOf(baseId: string, id: string): boolean {
  const base = splitId(baseId).plain;
  const { plain } = splitId(id);
  return plain === base || isValueId(plain, base);
}

/** Takes `app` and `feature/home` as well as `:feature:home`. */
export function toGradlePath(name: string): string {
  const parts = name.split(/[:/\\]/).filter((part) => part !== "" && part !== ".");
  return `:${parts.join(":")}`;
}

export function readShard(text: string): { index: number; count: number } | undefined {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  return index >= 1 && index <= count ? { index, count } : undefined;
}

function parseShard(text: string): { index: number; count: number } {
  const shard = readShard(text);
  if (shard) return shard;
  throw new RunError(ExitCode.usage, `--shard ${text} is not a shard.`, "Write I/N with I from 1 to N, such as 2/3.");
}
