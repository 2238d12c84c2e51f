import type { Batch } from "../../pipeline/batches.ts";
import { isExcluded, type Shot } from "../../pipeline/plan/shot.ts";
import type { BatchResult } from "../../pipeline/summary.ts";
import { outputPaths } from "../../pipeline/write/output-files.ts";
import type { Newcomer } from "./follow.ts";

/** Every preview with no golden, also those that failed or that the flags left to another run. */
export function newcomersIn(
  results: BatchResult[],
  command: string,
  hasGolden: (batch: Batch, shot: Shot) => boolean,
): Newcomer[] {
  return results.flatMap(({ batch, previews }) => {
    const resultOf = new Map(batch.selected.map((shot, position) => [shot, previews[position]]));
    return batch.all.flatMap((shot): Newcomer[] => {
      const preview = resultOf.get(shot);
      if (preview?.status === "missing") {
        return [{ shot, rendered: { preview, diffPath: outputPaths(batch, command, shot).diff } }];
      }
      return isExcluded(shot) || shot.value.kind === "unknown" || hasGolden(batch, shot) ? [] : [{ shot }];
    });
  });
}
