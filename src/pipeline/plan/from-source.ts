// What `list` shows of a function. It must agree with what is planned from the classes.

import { unlessEmpty } from "../../lib/lists.ts";
import type { Failure, PreviewInfo, PreviewResult } from "../../schema/results/results.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { SourceFunction } from "../discover/source/types.ts";
import { refuseCount } from "./axes.ts";
import { type Identity, identify, type ProviderValue } from "./ids.ts";
import { cellsOf, type MatrixRule } from "./matrix.ts";
import { exclusionOf } from "./rules.ts";
import { type Shot, shotsOf } from "./shots.ts";
import { placeInMatrix, type Variation, variedParams } from "./variation.ts";

type Place = Pick<PreviewInfo, "module" | "platform" | "file">;

export interface SourcePreview extends Pick<Identity, "id" | "baseId"> {
  result: PreviewResult;
  exclusion?: string;
}

interface Cell {
  variation: Variation;
  value?: ProviderValue;
  refusal?: Failure;
}

export function describeSource(
  found: SourceFunction,
  place: Place,
  settings: Settings,
  rules: MatrixRule[],
): SourcePreview[] {
  const annotations = found.previews.map(({ params }) => params);
  return shotsOf(annotations, found.options).flatMap((shot) => {
    const describe = (cell: Cell): SourcePreview => describeCell(found, shot, cell, place, settings);
    const plain = describe({ variation: {} });
    if (shot.exclusion) return [plain];

    const { variations, count, refusal } = cellsOf({ id: plain.id, module: place.module, matrix: shot.matrix }, rules);
    const { samples = [] } = found;
    const tooMany = refuseCount(count * Math.max(1, samples.length));
    if (refusal) return [describe({ variation: {}, refusal: shot.matrix?.refusal ?? tooMany })];

    const cells = variations.map((variation) =>
      Object.keys(variation).length === 0 ? plain : describe({ variation }),
    );
    // Samples are not looked for when no image of theirs is wanted.
    if (samples.length === 0 || cells.every(({ exclusion }) => exclusion)) return cells;
    if (tooMany) return [describe({ variation: {}, refusal: tooMany })];
    const values = samples.map((displayName, index) => ({ index, displayName, isSample: true }));
    return variations.flatMap((variation) => values.map((value) => describe({ variation, value })));
  });
}

function describeCell(found: SourceFunction, shot: Shot, cell: Cell, place: Place, settings: Settings): SourcePreview {
  const { declaration, line } = found;
  const { variation, value } = cell;
  const { id, baseId } = identify(declaration, shot.params, value, shot.capture, variation);
  const exclusion = exclusionOf(settings, place.module, { id, baseId }) ?? shot.exclusion;
  const error = exclusion ? undefined : cell.refusal;
  const warnings = [...shot.warnings, ...uncertainties(found, shot), ...(exclusion ? [exclusion] : [])];
  const result: PreviewResult = {
    id,
    module: place.module,
    platform: place.platform,
    function: declaration.name,
    file: place.file,
    line,
    params: variedParams(shot.params, variation),
    capture: shot.capture?.request,
    matrix: placeInMatrix(variation, value),
    status: exclusion ? "skipped" : "listed",
    warnings: unlessEmpty(warnings),
  };
  return { id, baseId, exclusion, result: error ? { ...result, status: "failed", error } : result };
}

function uncertainties({ previews, options, samples }: SourceFunction, { matrix }: Shot): string[] {
  const unresolved = new Set([...previews, ...options].flatMap((annotation) => annotation.unresolved));
  if (matrix?.samplesFrom !== undefined && !samples?.length) unresolved.add("samplesFrom");
  if (unresolved.size === 0) return [];
  return [`Only the compiler knows the value of ${[...unresolved].join(", ")}; list --compiled gives the exact id.`];
}
