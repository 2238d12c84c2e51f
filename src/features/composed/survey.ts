// Learns which composable functions each preview runs. Every render notes them, so the cache mostly knows.
import { existsSync } from "node:fs";
import { batchesOf } from "../../pipeline/batches.ts";
import { whenAskedForOrRecorded } from "../../pipeline/common-previews.ts";
import type { Build } from "../../pipeline/model/build.ts";
import type { Project } from "../../pipeline/model/project.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import type { Image } from "../../pipeline/render/image.ts";
import { inFolder, render } from "../../pipeline/render/render.ts";
import type { Services } from "../../pipeline/services.ts";
import { goldenPath } from "../../pipeline/store/locations.ts";
import { type BatchResult, summarize } from "../../pipeline/summary.ts";
import { outputDir } from "../../pipeline/write/output-files.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import type { PreviewsResult } from "../../schema/results/results.ts";
import { type Marker, readMarker } from "./markers.ts";

export interface Survey {
  /** A preview that rendered is `listed` here, since its image is not kept. */
  run: PreviewsResult;
  /** What each preview ran. One that failed, or that is compiled without markers, is absent. */
  markers: Map<PreviewResult, Marker[]>;
}

export async function survey(project: Project, build: Build, services: Services): Promise<Survey> {
  const results: BatchResult[] = [];
  const markers: Survey["markers"] = new Map();
  for await (const batch of batchesOf(build, project, services, { takesCommonPreviews: whenAskedForOrRecorded })) {
    // Pixels that equal a stored image are not handed over, which saves the time to do so.
    const lastImage = inFolder(outputDir(batch, "render"));
    const storedPath = (shot: Shot): string => [goldenPath(batch, shot)].find(existsSync) ?? lastImage(shot);
    const previews: PreviewResult[] = [];
    for await (const attempt of render(batch, storedPath, services.context)) {
      const preview = attempt.ok ? listed(attempt.image) : attempt.result;
      const ran = attempt.ok ? attempt.image.composed.flatMap((text) => readMarker(text) ?? []) : [];
      if (ran.some(({ name }) => name === preview.function)) markers.set(preview, ran);
      previews[attempt.position] = preview;
    }
    results.push({ batch, previews });
  }
  return { run: summarize(project, build, results), markers };
}

function listed({ preview }: Image): PreviewResult {
  const { id, module, platform, function: name, file, line, params, reused, renderedBecause } = preview;
  return { id, module, platform, function: name, file, line, params, reused, renderedBecause, status: "listed" };
}

/** The previews that should have told what they compose, and could not. */
export function unknownIn({ run, markers }: Survey): PreviewResult[] {
  return run.previews.filter((preview) => preview.status !== "skipped" && !markers.has(preview));
}

export const UNKNOWN_REASON =
  "they fail to render, or their module sets includeTraceMarkers to false for the Compose compiler";
