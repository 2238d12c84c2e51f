// Results as short texts for a model.
import { causeLines } from "../../schema/results/causes.ts";
import type { Failure } from "../../schema/results/failure.ts";
import { findingLines } from "../../schema/results/findings.ts";
import type { PreviewInfo, ReportedPreview } from "../../schema/results/preview.ts";
import { sourcePlace } from "../../schema/results/previews.ts";
import { missingKindOf } from "../../schema/results/renames.ts";
import { failureData, printedText } from "./data.ts";
import { changedSinceShown } from "./first-sight.ts";

export function failureLines(failure: Failure): string[] {
  const { message, hint, stack, problems = [] } = failureData(failure);
  // A compile error's message already lists them.
  const places = problems.map(({ file, line }) => `${file}:${line}`).filter((place) => !message.includes(place));
  const lines = [message, ...places.map((place) => `At ${place}`), stack, hint && `Hint: ${hint}`];
  return lines.filter((line): line is string => Boolean(line));
}

/** `DrinkCardPreview--Dark` for `coffee.DrinkCard.DrinkCardPreview--Dark-1a2b3c`. */
export function shortName({ id, function: name }: PreviewInfo): string {
  const plain = id.replace(/--?[0-9a-f]{6}(?=_\d|@|$)/, "");
  return plain.slice(plain.replace(/(--|@).*/, "").lastIndexOf(`.${name}`) + 1);
}

/** Describes the status. For a render, `changed` refers to the previous render and not to a golden. */
export function statusOf(preview: ReportedPreview): string {
  const { status } = preview;
  const changed = changedSinceShown(preview);
  if (status === "missing") return `missing, ${missingKindOf(preview)}`;
  if (status !== "rendered" || changed === undefined) return status;
  return changed ? "rendered, changed since the last render" : "rendered, same as the last render";
}

export function previewLines(preview: ReportedPreview): string[] {
  const { id, image, error, mismatch, tolerated, findings = [], warnings = [], output } = preview;
  const details = [
    ...(error ? failureLines(error) : []),
    ...[mismatch, tolerated].flatMap((comparison) => comparison?.message ?? []),
    ...causeLines(preview),
    ...findingLines(findings),
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...(output ? [`It printed: ${printedText(output)}`] : []),
    ...(image ? [`Full size: ${image}`] : []),
  ];
  return [`${id} (${sourcePlace(preview)}): ${statusOf(preview)}`, ...details.map((text) => text.replace(/^/gm, "  "))];
}
