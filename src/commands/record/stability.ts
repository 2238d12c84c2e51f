import type { Batch } from "../../pipeline/batches.ts";
import type { Accuracy } from "../../pipeline/model/build.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { refused } from "../../pipeline/plan/shot.ts";
import { sdkOf } from "../../pipeline/plan/shot-details.ts";
import { skippedOrRefused } from "../../pipeline/plan/shot-results.ts";
import type { Attempt } from "../../pipeline/render/image.ts";
import { requestFor, type StoredPaths } from "../../pipeline/render/jobs.ts";
import { forEachShot, render } from "../../pipeline/render/render.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { Failure } from "../../schema/results/failure.ts";

const UNSTABLE: Failure = {
  message: "The preview is not stable: two renders in different JVMs gave different pixels.",
  hint: "Look for a clock, a random number or state shared between previews, and give the preview fixed values.",
};

/** Like `render`, but renders each shot in two JVMs, and fails it if the images differ. */
export async function* renderTwice<Kind extends Accuracy>(
  batch: Batch<Kind>,
  storedPaths: StoredPaths,
  context: RunContext,
): AsyncGenerator<Attempt<Kind>> {
  const selected = [...batch.selected];
  const firstHashes = new Map<Shot, string>();
  const firstRenders = forEachShot(batch, "Checking", context, async (shot, position, renderer) => {
    const answer = skippedOrRefused(shot) ? undefined : await renderer.render(requestFor(batch, shot), sdkOf(shot));
    return { shot, position, answer };
  });
  for await (const { shot, position, answer } of firstRenders) {
    if (answer?.ok) firstHashes.set(shot, answer.value.pixelHash);
    // A preview that fails only the first time is no more stable than one that differs.
    else if (answer) selected[position] = refused(shot, answer.failure);
  }

  // The second render needs new JVMs, since a value read by a static initialiser lasts as long as its JVM.
  await batch.renderers.stop();
  for await (const attempt of render({ ...batch, selected }, storedPaths, context)) {
    if (!attempt.ok || firstHashes.get(attempt.image.shot) === attempt.image.pixelHash) {
      yield attempt;
    } else {
      const { position, image } = attempt;
      yield { position, ok: false, result: { ...image.preview, status: "failed", error: UNSTABLE } };
    }
  }
}
