// The settings, then the annotation, then the flags: each replaces the axes that it sets and leaves the others.

import { ExitCode, RunError } from "../../lib/errors.ts";
import type { Matrix, MatrixSettings } from "../../schema/options/matrix.ts";
import type { Failure } from "../../schema/results/results.ts";
import { type Axes, countOf, readAxes, refuseCount, variationsOf, variesAnything } from "./axes.ts";
import { splitId } from "./ids.ts";
import type { AnnotatedMatrix } from "./matrix-options.ts";
import { onScreen } from "./on-screen.ts";
import type { PlannedPreview } from "./plan.ts";
import { appliesTo } from "./rules.ts";
import type { Variation } from "./variation.ts";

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

/** The variations of the preview `id`, or why it has none. With no matrix, the one that varies nothing. */
export function cellsOf(
  { id, module, matrix }: { id: string; module: string; matrix?: AnnotatedMatrix },
  rules: MatrixRule[],
): { variations: Variation[]; count: number; refusal?: Failure } {
  const layers = rules.filter((rule) => appliesTo(rule, module, { id, baseId: id })).map(({ axes }) => axes);
  const axes: Axes = Object.assign({}, ...layers, matrix?.axes);
  const count = countOf(axes);
  const refusal = matrix?.refusal ?? refuseCount(count);
  return { variations: refusal ? [] : variationsOf(axes), count, refusal };
}

/** Puts the cells of each preview's matrix in its place. */
export function withMatrices(previews: PlannedPreview[], rules: MatrixRule[]): PlannedPreview[] {
  return previews.flatMap((preview) => {
    if (preview.exclusion || (!preview.matrix && rules.length === 0)) return [preview];
    const { variations, count, refusal } = cellsOf({ ...preview, module: preview.info.module }, rules);
    if (!refusal) return variations.map((variation) => onScreen(preview, variation));
    return [{ ...standIn(preview, refusal), cellCount: preview.matrix?.refusal ? undefined : count }];
  });
}

/** The previews as the flags of `render` vary them. Cells that differed only on those axes become one. */
export function withFlags(previews: PlannedPreview[], flags: Axes): PlannedPreview[] {
  if (!variesAnything(flags)) return previews;
  const [first = {}] = variationsOf(flags);
  return matricesIn(previews).flatMap((cells) => {
    const skipped = cells.filter(({ exclusion }) => exclusion);
    const merged = new Map<string, PlannedPreview>();
    for (const cell of cells.filter(({ exclusion }) => !exclusion)) {
      const { id } = onScreen(cell, first);
      merged.set(id, { ...cell, variedFrom: [...(merged.get(id)?.variedFrom ?? []), cell.id, cell.baseId] });
    }

    const kept = [...merged.values()];
    const refusal = refuseCount(kept.length * countOf(flags));
    if (kept[0] && refusal) return [standIn(kept[0], refusal)];
    const varied = kept.flatMap((cell) => variationsOf(flags).map((variation) => onScreen(cell, variation)));
    return [...varied, ...skipped.filter((cell) => !varied.some(({ id }) => id === cell.id))];
  });
}

/** The runs of previews that come from one `@Preview` and capture of one function. */
export function matricesIn(previews: PlannedPreview[]): PlannedPreview[][] {
  const matrices: PlannedPreview[][] = [];
  const isSame = (a: PlannedPreview, b: PlannedPreview): boolean =>
    a.call === b.call && splitId(a.baseId).plain === splitId(b.baseId).plain;
  for (const preview of previews) {
    const last = matrices.at(-1);
    if (last?.[0] && isSame(last[0], preview)) last.push(preview);
    else matrices.push([preview]);
  }
  return matrices;
}

/** The plain preview, refused, in place of all the images of its matrix. */
export function standIn(cell: PlannedPreview, refusal: Failure): PlannedPreview {
  const plain = onScreen({ ...cell, variation: undefined, value: undefined, valueIndex: undefined }, {});
  return { ...plain, refusal, exclusion: undefined, lacksValues: true };
}
