// Results as structured content for a model.

import { unlessEmpty } from "../../lib/lists.ts";
import { firstFrames, withoutFrames } from "../../lib/stacks.ts";
import { causeLines } from "../../schema/results/causes.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import type { FailureData, PreviewData } from "./schemas.ts";

const MAX_PRINTED_LENGTH = 1000;

/** A preview's result without the fields that a model cannot use. */
export function previewData(preview: ReportedPreview): PreviewData {
  const {
    sha256,
    goldenFile,
    capture,
    semantics,
    components,
    arguments: parameters,
    mismatch,
    error,
    output,
    previous,
    ...rest
  } = preview;
  return {
    ...rest,
    arguments: parameters?.map(({ name, type, value, choices }) => ({ name, type, value, choices })),
    mismatch: mismatch && {
      message: mismatch.message,
      changedPixels: mismatch.changedPixels,
      causes: unlessEmpty(causeLines(preview)),
    },
    previous: previous && { id: previous.id, golden: previous.golden, samePixels: previous.samePixels },
    error: error && failureData(error),
    output: output && printedText(output),
  };
}

export function briefPreviewData(preview: ReportedPreview): PreviewData {
  const { id, status, file, line, image, changed, mismatch, previous, error, findings, warnings } =
    previewData(preview);
  return { id, status, file, line, image, changed, mismatch, previous, error, findings, warnings };
}

export function printedText(output: string): string {
  return withoutFrames(output).trim().slice(0, MAX_PRINTED_LENGTH);
}

/** A failure with only the first frames of its stack, which are the user's own. */
export function failureData({ stack, problems, ...rest }: Failure): FailureData {
  return { ...rest, stack: stack && firstFrames(stack), problems: problems?.map((problem) => ({ ...problem })) };
}
