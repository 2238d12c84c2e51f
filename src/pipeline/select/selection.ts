import { ExitCode, RunError } from "../../lib/errors.ts";
import { toGradlePath } from "../../lib/gradle-path.ts";
import { isValueId, splitId } from "../../schema/ids.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { PreviewInfo } from "../../schema/results/preview.ts";
import type { Shard } from "../../schema/results/results.ts";
import type { Platform } from "../../schema/wire/model.ts";
import { mayHaveId, mayMatchFilter } from "../plan/golden-names.ts";
import type { Identity } from "../plan/ids.ts";
import type { Shot } from "../plan/shot.ts";

/** A shot, or a preview of a stored run, which has only its id and arguments. */
export type Selectable = Pick<Identity, "id" | "baseId"> &
  Partial<Pick<Shot, "aliases" | "value" | "state">> & { info: Pick<PreviewInfo, "params"> };

/** Which previews the flags ask for. */
export class Selection {
  readonly modules: string[];
  readonly ids: string[];
  readonly filter?: string;
  readonly group?: string;
  readonly platform?: Platform;
  readonly shard?: Shard;
  /** The previews that a shard plan names as left to render. */
  readonly pendingIds: ReadonlySet<string>;

  constructor({ module = [], id, filter, group, platform, shard }: SharedOptions, pendingIds: string[] = []) {
    // An empty list must not select every preview, which would make `record` overwrite every golden.
    if (id?.length === 0) throw new RunError(ExitCode.noMatch, "No preview was chosen: the list of ids is empty.");
    this.modules = [...new Set(module.map(toGradlePath))];
    this.ids = id ?? [];
    this.filter = filter;
    this.group = group;
    this.platform = platform;
    this.shard = shard === undefined ? undefined : parseShard(shard);
    this.pendingIds = new Set(pendingIds);
  }

  /** Whether every preview of a module is selected, so that a golden without a preview is an orphan. */
  get isComplete(): boolean {
    return this.isUnfiltered && !this.shard;
  }

  get isUnfiltered(): boolean {
    return !this.filter && this.group === undefined && !this.isById;
  }

  /** Whether the previews are selected by id. */
  get isById(): boolean {
    return this.ids.length > 0;
  }

  matches(preview: Selectable): boolean {
    const hasId = !this.isById || this.ids.some((id) => isNamedBy(preview, id));
    const isInGroup = this.group === undefined || preview.info.params.group === this.group;
    return hasId && isInGroup && preview.id.toLowerCase().includes((this.filter ?? "").toLowerCase());
  }

  /** Whether a golden with no known preview could belong to a preview that was requested. */
  mayMatchGolden(fileName: string): boolean {
    const hasId = !this.isById || this.ids.some((id) => mayHaveId(fileName, id));
    return hasId && mayMatchFilter(fileName, this.filter ?? "");
  }

  /** Whether any value of this preview's provider could match, which only running the provider can settle. */
  mayMatchValues(baseId: string): boolean {
    return !this.isById || this.ids.some((id) => isValueOf(baseId, id));
  }
}

export function isNamedBy({ id, baseId, value, aliases = [] }: Selectable, wanted: string): boolean {
  const names = [id, baseId, splitId(id).plain, splitId(baseId).plain, ...aliases];
  return names.includes(wanted) || (value?.kind === "unknown" && isValueOf(baseId, wanted));
}

/** Whether `id` is that of the preview `baseId`, in any cell and with any value. */
export function isValueOf(baseId: string, id: string): boolean {
  const base = splitId(baseId).plain;
  const { plain } = splitId(id);
  return plain === base || isValueId(plain, base);
}

export function readShard(text: string): Shard | undefined {
  const [index = 0, count = 0] = /^(\d+)\/(\d+)$/.exec(text)?.slice(1).map(Number) ?? [];
  return index >= 1 && index <= count ? { index, count } : undefined;
}

function parseShard(text: string): Shard {
  const shard = readShard(text);
  if (shard) return shard;
  throw new RunError(ExitCode.usage, `--shard ${text} is not a shard.`, "Write I/N with I from 1 to N, such as 2/3.");
}
