import type { OptionAnnotation, PreviewParams } from "../../schema/wire/declaration.ts";
import { drawsAllOfPreview, type Edition } from "../model/editions.ts";
import type { PlannedCapture } from "./capture.ts";
import { planCaptures } from "./capture-options.ts";
import { respelled } from "./device-spec.ts";
import { type AnnotatedMatrix, planMatrix } from "./matrix-options.ts";
import { normalizeParams } from "./params.ts";

const TILE_EXCLUSION = "A Wear Tiles preview: it describes a tile, not Compose UI, so it is not rendered.";
const GLANCE_EXCLUSION = "A Glance preview: it describes an app widget, which is not rendered in edition 1.";

/** One `@Preview` of a function, with one of its captures and its matrix. */
export interface PreviewAnnotation {
  params: PreviewParams;
  capture?: PlannedCapture;
  matrix?: AnnotatedMatrix;
  warnings: string[];
  /** Why it is never rendered. */
  exclusion?: string;
}

/** Repeats each `@Preview` for each capture, or gives it once if there are no captures. */
export function annotationsOf(
  annotations: PreviewParams[],
  options: OptionAnnotation[],
  edition: Edition,
): PreviewAnnotation[] {
  const { captures, warnings } = planCaptures(options);
  const { previews, matrix } = planMatrix(annotations, options);
  const drawsAll = drawsAllOfPreview(edition);
  return distinctParams(drawsAll ? previews.map(withDeviceRespelled) : previews).flatMap(
    (params): PreviewAnnotation[] => {
      if (params.toolkit === "tiles") return [{ params, warnings: [], exclusion: TILE_EXCLUSION }];
      if (params.toolkit === "glance" && !drawsAll) return [{ params, warnings: [], exclusion: GLANCE_EXCLUSION }];
      const annotation = { params, matrix, warnings };
      return captures.length === 0 ? [annotation] : captures.map((capture) => ({ ...annotation, capture }));
    },
  );
}

function withDeviceRespelled(params: PreviewParams): PreviewParams {
  return params.device ? { ...params, device: respelled(params.device) } : params;
}

/** Two identical annotations, as overlapping multipreviews give, are one preview. */
function distinctParams(annotations: PreviewParams[]): PreviewParams[] {
  const normalized = annotations.map(normalizeParams);
  return [...new Map(normalized.map((params) => [JSON.stringify(params), params])).values()];
}
