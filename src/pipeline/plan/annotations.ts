import type { OptionAnnotation, PreviewParams } from "../../schema/wire/declaration.ts";
import type { PlannedCapture } from "./capture.ts";
import { planCaptures } from "./capture-options.ts";
import { type AnnotatedMatrix, planMatrix } from "./matrix-options.ts";
import { normalizeParams } from "./params.ts";

const TOOLKITS = new Map([
  ["glance", "A Glance preview: it describes an app widget, not Compose UI, so it is not rendered."],
  ["tiles", "A Wear Tiles preview: it describes a tile, not Compose UI, so it is not rendered."],
]);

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
export function annotationsOf(annotations: PreviewParams[], options: OptionAnnotation[]): PreviewAnnotation[] {
  const { captures, warnings } = planCaptures(options);
  const { previews, matrix } = planMatrix(annotations, options);
  return distinctParams(previews).flatMap((params): PreviewAnnotation[] => {
    if (params.toolkit) return [{ params, warnings: [], exclusion: TOOLKITS.get(params.toolkit) }];
    const annotation = { params, matrix, warnings };
    return captures.length === 0 ? [annotation] : captures.map((capture) => ({ ...annotation, capture }));
  });
}

/** Two identical annotations, as overlapping multipreviews give, are one preview. */
function distinctParams(annotations: PreviewParams[]): PreviewParams[] {
  const normalized = annotations.map(normalizeParams);
  return [...new Map(normalized.map((params) => [JSON.stringify(params), params])).values()];
}
