// A matrix comes from the settings, then the annotation, then the flags. Each replaces only the axes that it sets.

import { ExitCode, RunError } from "../../lib/errors.ts";
import { groupBy } from "../../lib/lists.ts";
import type { Matrix, MatrixSettings } from "../../schema/options/matrix.ts";
import type { Axes } from "./axes.ts";
import { countOf, readAxes, refuseCount, variationsOf, variesAnything } from "./axes.ts";
import { appliesTo } from "./rules.ts";
import type { PreviewFunction, Shot } from "./shot.ts";
import { isExcluded, onScreen, refusedPlaceholder } from "./shot.ts";

export interface MatrixRule extends Pick<Matrix, "module" | "id"> {
  axes: Axes;
}

/** Throws a usage error for a value that is not valid. */
export function matrixRules({ matrix = [] }: MatrixSettings): MatrixRule[] {
  return matrix.map((entry, index) => {
    const { axes, refusal } = readAxes(entry, `the setting "matrix.${index}"`);
    if (refusal) throw new RunError(ExitCode.usage, refusal.message, refusal.hint);
    return { module: entry.module, id: entry.id, axes };
  });
}

/**
 * Returns a shot for each cell of the matrix, or a placeholder that says why there are none. A shot with no matrix is
 * returned as it is.
 */
export function cellsOf<S extends Shot<PreviewFunction>>(shot: S, rules: MatrixRule[]): S[] {
  const { matrix } = shot.annotation;
  if (isExcluded(shot) || (!matrix && rules.length === 0)) return [shot];
  if (matrix?.refusal) return [refusedPlaceholder(shot, matrix.refusal)];

  const layers = rules.filter((rule) => appliesTo(rule, shot.info.module, shot)).map(({ axes }) => axes);
  const axes: Axes = Object.assign({}, ...layers, matrix?.axes);
  if (shot.info.platform !== "android") axes.apiLevel = [];
  const cellCount = countOf(axes);
  const failure = refuseCount(cellCount);
  if (failure) return [{ ...refusedPlaceholder(shot, failure), state: { kind: "oversized", failure, cellCount } }];
  return variationsOf(axes).map((variation) => onScreen(shot, variation));
}

/** Applies the variations from the flags of `render`. Cells that differed only on those axes are merged. */
export function withMatrixFlags(shots: Shot[], flags: Axes): Shot[] {
  if (!variesAnything(flags)) return shots;
  const [first = {}] = variationsOf(flags);
  return matricesIn(shots).flatMap((cells) => {
    const merged = new Map<string, Shot>();
    for (const cell of cells.filter((it) => !isExcluded(it))) {
      const { id } = onScreen(cell, first);
      merged.set(id, { ...cell, aliases: [...(merged.get(id)?.aliases ?? []), cell.id, cell.baseId] });
    }
    const kept = [...merged.values()];
    const refusal = refuseCount(kept.length * countOf(flags));
    if (kept[0] && refusal) return [refusedPlaceholder(kept[0], refusal)];

    const varied = kept.flatMap((cell) => variationsOf(flags).map((variation) => onScreen(cell, variation)));
    const skipped = cells.filter((cell) => isExcluded(cell) && !varied.some(({ id }) => id === cell.id));
    return [...varied, ...skipped];
  });
}

/** The shots in groups, each of which comes from one `@Preview` and capture of one function. */
export function matricesIn<S extends Shot<PreviewFunction>>(shots: S[]): S[][] {
  return [...groupBy(shots, ({ annotation }) => annotation).values()];
}
