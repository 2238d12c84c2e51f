import { groupBy } from "../../lib/lists.ts";
import { firstFrames, withoutFrames } from "../../lib/stacks.ts";
import { plural } from "../../lib/text.ts";
import { causeLines } from "../../schema/results/causes.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { hasErrorOrMismatch, sourcePlace } from "../../schema/results/previews.ts";
import type { RunView } from "./sections/section.ts";
import { SECTIONS } from "./sections.ts";
import { printable } from "./style.ts";

const SHOWN_HASH_LENGTH = 12;

/** Previews that fail for one cause have their headings in a row, and the details of the first. */
export function failureLines(failures: ReportedPreview[], view: RunView): string[] {
  const causeOf = ({ error }: ReportedPreview, index: number): string =>
    error && !view.verbose ? JSON.stringify([error.message, error.hint ?? error.problems]) : `${index}`;
  const byCause = groupBy([...failures.entries()], ([index, preview]) => causeOf(preview, index));
  return [...byCause.values()].flatMap((alike) => {
    const shown = alike.map(([, preview]) => previewLines(preview, view));
    const headings = shown.flatMap((lines) => lines.slice(0, 1));
    return ["", ...headings, ...(shown[0]?.slice(1) ?? []), ...otherPlaceLines(alike.map(([, preview]) => preview))];
  });
}

/** One message can come from several lines of code, and the stack that is shown has only the first. */
function otherPlaceLines(alike: ReportedPreview[]): string[] {
  const problems = alike.flatMap(({ error }) => error?.problems?.slice(0, 1) ?? []);
  const [, ...others] = new Set(problems.map(({ file, line }) => `${file}:${line}`));
  return others.map((place) => `  Also thrown at ${printable(place)}`);
}

export function previewLines(preview: ReportedPreview, view: RunView): string[] {
  const { style, verbose, command } = view;
  const { status, warnings = [], output } = preview;
  const id = printable(preview.id);
  const place = style.dim(printable(sourcePlace(preview)));
  const details = [
    ...detailsOf(preview, verbose),
    ...(preview.tolerated ? [preview.tolerated.message] : []),
    ...SECTIONS.flatMap((section) => section.details?.(preview, view) ?? []),
    ...warnings.map((warning) => `Warning: ${warning}`),
    ...(output && (verbose || preview.error)
      ? ["It printed:", verbose ? output.trimEnd() : withoutFrames(output)]
      : []),
  ].flatMap((text) => printable(text).split("\n"));

  if (status === "matched" && details.length === 0 && !verbose) return [];
  const label = hasErrorOrMismatch(preview) ? style.red(status.toUpperCase()) : style.green(status);
  const platform = preview.platform === "desktop" ? "" : ` (${preview.platform})`;
  const heading = command === "list" && !preview.error ? id : `${label} ${style.bold(id)}`;
  return [`${heading}${platform}  ${place}`, ...details.map((line) => `  ${line}`)];
}

function detailsOf(preview: ReportedPreview, verbose: boolean): string[] {
  const { error, mismatch, image, diff } = preview;
  if (error) {
    const stack = verbose ? error.stack : firstFrames(error.stack ?? "");
    return [error.message, stack, error.hint, image && `Picture: ${image}`].filter((text): text is string =>
      Boolean(text),
    );
  }
  if (mismatch) {
    const files = [
      `Golden:  ${preview.previous?.golden ?? preview.golden}`,
      `New:     ${image}`,
      ...(diff ? [`Diff:    ${diff}`] : []),
    ];
    return [mismatch.message, ...causeLines(preview), ...files, `Accept:  ${mismatch.accept}`];
  }
  if (preview.status !== "rendered") return [];
  const frames = preview.frames === undefined ? "" : `, ${plural(preview.frames, "frame")}`;
  const facts = `${preview.width}x${preview.height}${frames}, sha256 ${preview.sha256?.slice(0, SHOWN_HASH_LENGTH)}`;
  return [`${image}`, preview.first ? facts : `${facts}, ${preview.changed ? "changed" : "unchanged"}`];
}
