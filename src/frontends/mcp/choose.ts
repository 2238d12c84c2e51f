// From the names that a model gives to the options of an engine command.
import type { RenderResult } from "../../api/index.ts";

import type { RenderOptions } from "../../schema/options/render.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { type Call, run, unlessNoMatch } from "./call.ts";
import { exactMatches, functionPath, partialMatches, requireOneFunction, unknownName } from "./names.ts";

export interface Wanted {
  preview_name: string;
  module?: string;
}

/** A project's previews. Each list is made once, and the compiled one, which runs Gradle, only if it is needed. */
export class Catalog {
  private readonly lists = new Map<boolean, Promise<ReportedPreview[]>>();

  constructor(
    private readonly call: Call,
    private readonly module?: string,
  ) {}

  list({ compiled = false } = {}): Promise<ReportedPreview[]> {
    const list = this.lists.get(compiled) ?? this.load(compiled);
    this.lists.set(compiled, list);
    return list;
  }

  /** The previews of the one function that `name` means. */
  async find(name: string, { compiled = false } = {}): Promise<ReportedPreview[]> {
    const previews = await this.list({ compiled });
    const exact = exactMatches(previews, name);
    const matches = exact.length > 0 ? exact : partialMatches(previews, name);
    requireOneFunction(matches, name);
    if (matches.length > 0) return matches;
    if (compiled) throw unknownName(previews, name);
    return this.find(name, { compiled: true });
  }

  /** As `find`, with ids that the compiled previews are sure to have. */
  async findIds(name: string): Promise<ReportedPreview[]> {
    const matches = await this.find(name);
    return matches.some(hasDoubtfulId) ? this.find(name, { compiled: true }) : matches;
  }

  private async load(compiled: boolean): Promise<ReportedPreview[]> {
    const listed = await run(this.call, "list", { ...inModule(this.module), compiled }).catch(unlessNoMatch);
    return listed?.previews ?? [];
  }
}

export function inModule(module: string | undefined): SharedOptions {
  return { module: module === undefined ? undefined : [module] };
}

export function selecting(previews: ReportedPreview[]): SharedOptions {
  const distinct = (key: "id" | "module"): string[] => [...new Set(previews.map((preview) => preview[key]))];
  return { id: distinct("id"), module: distinct("module") };
}

/** For a verdict or a golden, which must not rest on the sources: they miss what a library's multipreview adds. */
export async function select(call: Call, { preview_name, module }: Wanted): Promise<SharedOptions> {
  return selecting(await new Catalog(call, module).find(preview_name, { compiled: true }));
}

/**
 * Runs a command of the edit loop, where a name must not cost a Gradle run. With `orComposable`, a name that is no
 * preview's whole name is tried as a composable's before it is tried as a part of a preview's.
 */
export async function look(
  call: Call,
  command: "render" | "inspect",
  { preview_name: name, module }: Wanted,
  options: RenderOptions,
  { orComposable = false } = {},
): Promise<RenderResult> {
  const catalog = new Catalog(call, module);
  if (orComposable && exactMatches(await catalog.list(), name).length === 0) {
    const result = await run(call, command, { ...options, ...inModule(module), composable: name }).catch(unlessNoMatch);
    if (result && result.previews.length > 0) return result;
  }

  const matches = await catalog.find(name);
  const doubtful = matches.find(hasDoubtfulId);
  if (!doubtful) return run(call, command, { ...options, ...selecting(matches) });
  const filter = functionPath(doubtful);
  const result = await run(call, command, { ...options, ...inModule(doubtful.module), filter });
  // The filter also takes a function whose name goes on.
  return { ...result, previews: result.previews.filter((preview) => preview.function === doubtful.function) };
}

/** The source scan warns where it cannot work out an annotation's value, which is part of the id. */
export function hasDoubtfulId({ status, warnings }: ReportedPreview): boolean {
  return status === "listed" && warnings !== undefined;
}
