// Turns the preview names that a model gives into the options of an engine command.
import type { OptionsOf, RenderResult } from "../../api/index.ts";

import type { RenderOptions } from "../../schema/options/render.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { type Call, run, unlessNoMatch } from "./call.ts";
import { exactMatches, functionPath, partialMatches, requireOneFunction, unknownName } from "./names.ts";

export interface PreviewQuery {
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

  /** Like `find`, but uses the compiled list if the source scan is unsure of an id. */
  async findIds(name: string): Promise<ReportedPreview[]> {
    const matches = await this.find(name);
    return matches.some(hasUncertainId) ? this.find(name, { compiled: true }) : matches;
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

/** Selects from the compiled list, for a verdict or a golden. The sources miss what a library's multipreview adds. */
export async function select(call: Call, { preview_name, module }: PreviewQuery): Promise<SharedOptions> {
  return selecting(await new Catalog(call, module).find(preview_name, { compiled: true }));
}

/**
 * Runs `render` or `inspect` on a name, which it resolves without Gradle where it can. With `orComposable`, a name is
 * tried as a whole preview name, then as a composable, then as part of a preview name.
 */
export async function runByName(
  call: Call,
  command: "render" | "inspect",
  { preview_name: name, module }: PreviewQuery,
  options: RenderOptions & OptionsOf<"inspect">,
  { orComposable = false } = {},
): Promise<RenderResult> {
  const catalog = new Catalog(call, module);
  if (orComposable && exactMatches(await catalog.list(), name).length === 0) {
    const result = await run(call, command, { ...options, ...inModule(module), composable: name }).catch(unlessNoMatch);
    if (result && result.previews.length > 0) return result;
  }

  const matches = await catalog.find(name);
  const uncertain = matches.find(hasUncertainId);
  if (!uncertain) return run(call, command, { ...options, ...selecting(matches) });
  const filter = functionPath(uncertain);
  const result = await run(call, command, { ...options, ...inModule(uncertain.module), filter });
  // The filter also matches functions with longer names, so those are dropped.
  return { ...result, previews: result.previews.filter((preview) => preview.function === uncertain.function) };
}

/** The source scan warns where it cannot work out an annotation's value, which is part of the id. */
export function hasUncertainId({ status, warnings }: ReportedPreview): boolean {
  return status === "listed" && warnings !== undefined;
}
