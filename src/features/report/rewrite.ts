// Copies of a run with its paths or its messages changed. Ids, names and the user's values always stay as they are.

import { portableRelative } from "../../lib/paths.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { FormerPreview, ReportedPreview } from "../../schema/results/preview.ts";
import type { ReportedRun } from "../../schema/results/results.ts";

type Change = (text: string) => string;

/** The run with every path, those in messages too, from the project root. `placeImage` may put images elsewhere. */
export function withPortablePaths(
  run: ReportedRun,
  root: string,
  placeImage = (path: string): string | undefined => portableRelative(root, path),
): ReportedRun {
  const portable = (path: string): string => portableRelative(root, path);
  const moved = {
    ...run,
    previews: run.previews.map((preview) => mapImages(preview, placeImage)),
    deleted: run.deleted?.map((former) => mapGolden(former, placeImage)),
    orphans: run.orphans?.map(portable),
    unchecked: run.unchecked?.map(portable),
    report: run.report && portable(run.report),
  };
  return mapMessages(moved, withoutRoot(root));
}

export function mapImages(preview: ReportedPreview, change: (path: string) => string | undefined): ReportedPreview {
  const { image, golden, diff, annotated, previous } = preview;
  return {
    ...preview,
    previous: previous && mapGolden(previous, change),
    image: image && change(image),
    golden: golden && change(golden),
    diff: diff && change(diff),
    annotated: annotated && change(annotated),
  };
}

export function mapGolden<Former extends FormerPreview>(
  former: Former,
  change: (path: string) => string | undefined,
): Former {
  return { ...former, golden: former.golden && change(former.golden) };
}

/** The run with `change` applied to its messages, its commands and what its previews printed. */
function mapMessages(run: ReportedRun, change: Change): ReportedRun {
  return {
    ...run,
    previews: run.previews.map((preview) => mapPreviewMessages(preview, change)),
    notes: run.notes?.map(change),
    error: run.error && mapFailure(run.error, change),
  };
}

function mapPreviewMessages(preview: ReportedPreview, change: Change): ReportedPreview {
  const { error, mismatch, edgeCase, findings, warnings, output } = preview;
  return {
    ...preview,
    error: error && mapFailure(error, change),
    mismatch: mismatch && { ...mismatch, message: change(mismatch.message), accept: change(mismatch.accept) },
    edgeCase: edgeCase && { ...edgeCase, reproduce: change(edgeCase.reproduce) },
    findings: findings?.map((finding) => ({ ...finding, message: change(finding.message) })),
    warnings: warnings?.map(change),
    output: output && change(output),
  };
}

function mapFailure(failure: Failure, change: Change): Failure {
  const { message, stack, hint, problems } = failure;
  return {
    ...failure,
    message: change(message),
    stack: stack && change(stack),
    hint: hint && change(hint),
    problems: problems?.map((problem) => ({ ...problem, message: change(problem.message) })),
  };
}

/** Turns each mention of the project's folder into a dot. */
function withoutRoot(root: string): Change {
  const escaped = root.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  const mention = new RegExp(`(?<![\\w.-])${escaped}(?![\\w-]|\\.\\w)`, "g");
  return (text) => text.replace(mention, ".");
}
