import { join } from "node:path";
import type { Bitmap } from "../image/bitmap.ts";
import { encodeStampedPng } from "../image/png.ts";
import type { PlannedPreview } from "../plan/plan.ts";
import type { RunContext } from "../shared/context.ts";
import { writeAtomically } from "../shared/files.ts";
import type { PreviewResult, Status } from "../shared/results.ts";
import { sha256 } from "../shared/text.ts";
import { readStoredImage, type StoredImage } from "../store/stored-image.ts";
import type { Batch } from "./pipeline.ts";

/** A render, set against the stored image that it may replace. */
export interface Comparison {
  preview: PlannedPreview;
  storedPath: string;
  stored: StoredImage;
  /** Absent when the pixels are those of the stored image, which then need not be encoded or decoded. */
  fresh?: Bitmap & { pixelHash: string };
}

export type Verdict = Partial<PreviewResult> & { status: Status };

/** Renders a batch against the images in `storedDir`, and lets `decide` write files and give each its status. */
export function renderAgainst(
  batch: Batch,
  storedDir: string,
  context: RunContext,
  decide: (comparison: Comparison) => Verdict,
): Promise<PreviewResult[]> {
  const { module, settings, selected, pool } = batch;
  let done = 0;
  const report = (): void =>
    context.progress({ label: `Rendering ${module.path}`, count: { done, total: selected.length } });
  if (selected.length > 0) report();

  return pool.map(selected, settings.workers, async (preview, renderer) => {
    try {
      if (preview.refusal) return resultOf(preview, { status: "failed", error: preview.refusal });
      const storedPath = join(storedDir, preview.fileName);
      const stored = readStoredImage(storedPath);
      const outcome = await renderer.render(
        {
          call: preview.call,
          valueIndex: preview.valueIndex,
          screen: preview.screen,
          capture: preview.capture?.request ?? {},
          inspectionMode: settings.inspectionMode ?? true,
          knownHashes: stored.state === "present" ? [stored.pixelHash] : [],
        },
        preview.sdk,
      );
      const { output } = outcome;
      if (!outcome.ok) return resultOf(preview, { status: "failed", error: outcome.failure, output });

      const { width, height, pixelHash, rgba, warnings } = outcome.value;
      const fresh = rgba && { width, height, pixelHash, data: rgba };
      const frames = preview.capture?.request.animation?.frameCount;
      const size = { width, height: height / (frames ?? 1), frames };
      return resultOf(preview, { ...decide({ preview, storedPath, stored, fresh }), ...size, warnings, output });
    } finally {
      done++;
      report();
    }
  });
}

export function resultOf(preview: PlannedPreview, verdict: Verdict): PreviewResult {
  const warnings = [...preview.warnings, ...(verdict.warnings ?? [])];
  return { id: preview.id, ...preview.info, ...verdict, warnings: warnings.length > 0 ? warnings : undefined };
}

/** Writes the new pixels to `path`, if there are any. Returns the file that now shows the preview. */
export function keepImage(comparison: Comparison, path: string): { image: string; sha256: string } {
  const { preview, stored, storedPath, fresh } = comparison;
  if (fresh) {
    const png = encodeStampedPng(fresh, fresh.pixelHash, preview.capture?.request.animation);
    writeAtomically(path, png);
    return { image: path, sha256: sha256(png) };
  }
  if (stored.state !== "present") throw new Error(`The renderer sent no pixels for ${storedPath}.`);
  return { image: storedPath, sha256: sha256(stored.bytes) };
}
