// The planner: from functions to shots. The sources and the classes go through the same steps, so their ids agree.

import { groupBy } from "../../lib/lists.ts";
import { compareText } from "../../lib/text.ts";
import type { PreviewInfo } from "../../schema/results/preview.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import { type Edition, NEWEST_EDITION } from "../model/editions.ts";
import { annotationsOf } from "./annotations.ts";
import { refuseCount } from "./axes.ts";
import { filterExclusionOf } from "./filters.ts";
import { identify } from "./ids.ts";
import type { MatrixRule } from "./matrix.ts";
import { cellsOf, matrixRules } from "./matrix.ts";
import { exclusionOf } from "./rules.ts";
import type { CompiledPreviewFunction, PreviewFunction, Rules, Shot } from "./shot.ts";
import { identified, isExcluded, refused, refusedPlaceholder } from "./shot.ts";
import { providerOf } from "./shot-details.ts";
import type { ProviderValue } from "./variation.ts";

export type Place = Pick<PreviewInfo, "module" | "platform">;

/** The settings, with their matrices checked. */
export interface PlanRules extends Rules {
  matrices: MatrixRule[];
}

/** Throws a usage error for a matrix that is not valid. */
export function planRules(settings: Settings, edition: Edition = NEWEST_EDITION): PlanRules {
  return { settings, edition, matrices: matrixRules(settings) };
}

/** Plans a target's shots in source order. A shot with a provider is a placeholder until `withValues` expands it. */
export function plan(functions: CompiledPreviewFunction[], place: Place, rules: PlanRules): Shot[] {
  const shots = functions.flatMap((found) => shotsOf(found, place, rules)).map(withUnknownValues);
  const ordered = refuseCollisions(shots).sort((a, b) => comparePlaces(a.info, b.info));
  return withSettings(ordered, rules);
}

/** A shot for each annotation and capture of the function. */
export function shotsOf<F extends PreviewFunction>(found: F, place: Place, rules: Rules): Shot<F>[] {
  const { declaration, file, line } = found;
  return annotationsOf(found.previews, found.options, rules.edition).map((annotation) => {
    const { params, capture, exclusion } = annotation;
    return {
      ...identify(declaration, params, undefined, capture),
      info: { ...place, function: declaration.name, file, line, params, capture: capture?.request },
      function: found,
      annotation,
      variation: {},
      value: { kind: "none" },
      state: exclusion === undefined ? { kind: "included" } : { kind: "excluded", reason: exclusion },
      rules,
      aliases: [],
    };
  });
}

/** Replaces each shot with the cells of its matrix, and marks those that the settings exclude. */
export function withSettings<S extends Shot<PreviewFunction>>(shots: S[], { settings, matrices }: PlanRules): S[] {
  return shots.flatMap((shot) => cellsOf(shot, matrices)).map((cell) => withExclusion(cell, settings));
}

/** Repeats each cell of one matrix for each value, or returns a refused placeholder if that gives too many. */
export function withValues<S extends Shot<PreviewFunction>>(
  cells: S[],
  values: ProviderValue[],
  settings: Settings,
): S[] {
  const first = cells.find((cell) => !isExcluded(cell));
  if (!first) return cells;
  const cellCount = first.state.kind === "oversized" ? first.state.cellCount : cells.length;
  const refusal = refuseCount(cellCount * values.length);
  if (refusal) return [refusedPlaceholder(first, refusal)];

  const shots = cells.flatMap((cell) =>
    values.map((value) => identified({ ...cell, value: { kind: "one", ...value } })),
  );
  return shots.map((shot) => withExclusion(shot, settings));
}

export function comparePlaces(a: Pick<PreviewInfo, "file" | "line">, b: Pick<PreviewInfo, "file" | "line">): number {
  return compareText(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
}

function withUnknownValues(shot: Shot): Shot {
  return providerOf(shot) && !isExcluded(shot) ? { ...shot, value: { kind: "unknown" } } : shot;
}

/** Exclusion overrides a refusal, since an excluded shot is never rendered. */
function withExclusion<S extends Shot<PreviewFunction>>(shot: S, settings: Settings): S {
  const reason = exclusionOf(settings, shot.info.module, shot, filterExclusionOf(shot));
  return reason === undefined ? shot : { ...shot, state: { kind: "excluded", reason } };
}

/** Two previews with one golden would overwrite each other, and one of them would go unchecked. */
function refuseCollisions(shots: Shot[]): Shot[] {
  const byId = groupBy(shots, ({ id }) => id);
  return shots.map((shot) => {
    if (byId.get(shot.id)?.length === 1 || isExcluded(shot)) return shot;
    return refused(shot, { message: `Another preview also has the id ${shot.id}.`, hint: "Rename one of them." });
  });
}
