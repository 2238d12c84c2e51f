// The planner's steps for a function that only the source scan has seen.

import { unlessEmpty } from "../../lib/lists.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import type { SourceFunction } from "../discover/source/types.ts";
import { matricesIn } from "./matrix.ts";
import type { Place, PlanRules } from "./plan.ts";
import { shotsOf, withSettings, withValues } from "./plan.ts";
import type { PreviewFunction, Shot } from "./shot.ts";

export interface SourcePreviewFunction extends PreviewFunction {
  source: SourceFunction;
}

/** The sources give the names of a matrix's samples, but not the values of a provider. */
export function planSource(
  source: SourceFunction,
  file: string,
  place: Place,
  rules: PlanRules,
): Shot<SourcePreviewFunction>[] {
  const { declaration, options, annotationNames, line, samples = [] } = source;
  const previews = source.previews.map(({ params }) => params);
  const found = { declaration, previews, options, annotationNames, file, line, source };
  const shots = withSettings(shotsOf(found, place, rules), rules);
  if (samples.length === 0) return shots;

  const values = samples.map((displayName, index) => ({ index, displayName, isSample: true }));
  return matricesIn(shots).flatMap((cells) =>
    cells.some(({ state }) => state.kind === "refused") ? cells : withValues(cells, values, rules.settings),
  );
}

/** The shot's result as `list` shows it. */
export function listedFromSource(shot: Shot<SourcePreviewFunction>): PreviewResult {
  const { id, info, annotation, state } = shot;
  const warnings = [...annotation.warnings, ...uncertainties(shot)];
  if (state.kind === "excluded") return { id, ...info, status: "skipped", warnings: [...warnings, state.reason] };
  if (state.kind === "included") return { id, ...info, status: "listed", warnings: unlessEmpty(warnings) };
  return { id, ...info, status: "failed", warnings: unlessEmpty(warnings), error: state.failure };
}

function uncertainties({ function: { source }, annotation }: Shot<SourcePreviewFunction>): string[] {
  const unresolved = new Set([...source.previews, ...source.options].flatMap((written) => written.unresolved));
  if (annotation.matrix?.samplesFrom !== undefined && !source.samples?.length) unresolved.add("samplesFrom");
  if (unresolved.size === 0) return [];
  return [`Only the compiler knows the value of ${[...unresolved].join(", ")}; list --compiled gives the exact id.`];
}
