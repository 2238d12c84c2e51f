import type { Batch } from "../../pipeline/batches.ts";
import type { Verdict } from "../../pipeline/judge/results.ts";
import { type PlannedPreview, refused } from "../../pipeline/plan/plan.ts";
import { type Comparison, mapSelected, renderAgainst, renderOne } from "../../pipeline/render/render.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { Failure, PreviewResult } from "../../schema/results/results.ts";

const UNSTABLE: Failure = {
  message: "The preview is not stable: two renders in different JVMs gave different pixels.",
  hint: "Look for a clock, a random number or state shared between previews, and give the preview fixed values.",
};

/** As `renderAgainst`, but `decide` sees only the images that came out the same twice. */
export async function renderTwiceAgainst(
  batch: Batch,
  storedDir: string,
  context: RunContext,
  decide: (comparison: Comparison) => Verdict,
): Promise<PreviewResult[]> {
  const firstHashes = new Map<PlannedPreview, string>();
  const selected = await mapSelected(batch, "Checking", context, async (preview, renderer) => {
    if (preview.refusal || preview.exclusion) return preview;
    const outcome = await renderOne(batch, preview, renderer, []);
    // A preview that fails only the first time is no more stable than one that differs.
    if (!outcome.ok) return refused(preview, outcome.failure);
    firstHashes.set(preview, outcome.value.pixelHash);
    return preview;
  });

  // What a static initialiser read stays the same for as long as its JVM lives.
  await batch.pool.stop();
  return renderAgainst({ ...batch, selected }, storedDir, context, (comparison) => {
    const isStable = firstHashes.get(comparison.preview) === comparison.pixelHash;
    return isStable ? decide(comparison) : { status: "failed", error: UNSTABLE };
  });
}
