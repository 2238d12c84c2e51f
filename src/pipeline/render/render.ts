import { join } from "node:path";
import type { Bitmap } from "../../lib/image/bitmap.ts";
import { moduleName } from "../../lib/text.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { Outcome, Rendered, Renderer } from "../../runtime/workers/renderer.ts";
import type { PreviewResult } from "../../schema/results/results.ts";
import type { Inspection, InspectionRequest } from "../../schema/wire/semantics.ts";
import type { Batch } from "../batches.ts";
import { resultOf, unrenderedResult, type Verdict } from "../judge/results.ts";
import type { PlannedPreview } from "../plan/plan.ts";
import { readStoredImage, type StoredImage } from "../store/stored-image.ts";

/** A render, set against the stored image that it may replace. */
export interface Comparison {
  preview: PlannedPreview;
  storedPath: string;
  stored: StoredImage;
  /** Of the render. */
  pixelHash: string;
  /** Absent when the pixels are those of the stored image, which then need not be encoded or decoded. */
  fresh?: Bitmap;
  /** Present if it was asked for. */
  inspection?: Inspection;
}

/**
 * Renders a batch against the images in `storedDir`, and lets `decide` write files and give each its status.
 * With `inspect`, each comparison also has the semantics.
 */
export function renderAgainst(
  batch: Batch,
  storedDir: string,
  context: RunContext,
  decide: (comparison: Comparison) => Verdict | Promise<Verdict>,
  inspect?: InspectionRequest,
): Promise<PreviewResult[]> {
  return mapSelected(batch, "Rendering", context, async (preview, renderer) => {
    const unrendered = unrenderedResult(preview);
    if (unrendered) return unrendered;
    const storedPath = join(storedDir, preview.fileName);
    const stored = readStoredImage(storedPath);
    const knownHashes = stored.state === "present" ? [stored.pixelHash] : [];
    const outcome = await renderOne(batch, preview, renderer, knownHashes, inspect);
    const { output } = outcome;
    if (!outcome.ok) return resultOf(preview, { status: "failed", error: outcome.failure, output });

    const { width, height, pixelHash, rgba, warnings, inspection } = outcome.value;
    const fresh = rgba && { width, height, data: rgba };
    const verdict = await decide({ preview, storedPath, stored, pixelHash, fresh, inspection });
    const frames = preview.capture?.request.animation?.frameCount;
    return resultOf(preview, {
      ...verdict,
      width,
      height: height / (frames ?? 1),
      frames,
      warnings,
      output,
      arguments: outcome.value.arguments,
    });
  });
}

/** Hands each selected preview to a free renderer, and shows the progress under `activity`. */
export function mapSelected<T>(
  { module, settings, selected, pool }: Batch,
  activity: string,
  context: RunContext,
  work: (preview: PlannedPreview, renderer: Renderer) => Promise<T>,
): Promise<T[]> {
  const label = `${activity} ${moduleName(module.path)}`;
  let done = 0;
  const report = (): void => context.progress({ label, count: { done, total: selected.length } });
  if (selected.length > 0) report();

  return pool.map(selected, settings.workers, async (preview, renderer) => {
    const result = await work(preview, renderer);
    done++;
    report();
    return result;
  });
}

export function renderOne(
  { settings, wrapper }: Batch,
  { call, valueIndex, arguments: values, screen, capture, sdk }: PlannedPreview,
  renderer: Renderer,
  knownHashes: string[],
  inspect?: InspectionRequest,
): Promise<Outcome<Rendered>> {
  const inspectionMode = settings.inspectionMode ?? true;
  const request = { call, valueIndex, screen, capture: capture?.request ?? {}, wrapper, inspectionMode, knownHashes };
  return renderer.render({ ...request, arguments: values, inspect }, sdk);
}
