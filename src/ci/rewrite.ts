import { sep } from "node:path";
import { portableRelative } from "../shared/files.ts";
import type { Failure, PreviewResult, RunResult } from "../shared/results.ts";

/** The run with `change` applied to every message. Ids and the paths of images stay. */
export function mapMessages(run: RunResult, change: (text: string) => string): RunResult {
  const optional = (text: string | undefined): string | undefined => text && change(text);
  const failure = (error: Failure | undefined): Failure | undefined =>
    error && { message: change(error.message), stack: optional(error.stack), hint: optional(error.hint) };
  const previews = run.previews.map((preview) => ({
    ...preview,
    error: failure(preview.error),
    mismatch: preview.mismatch && { ...preview.mismatch, message: change(preview.mismatch.message) },
    warnings: preview.warnings?.map(change),
    output: optional(preview.output),
  }));
  return { ...run, previews, notes: run.notes?.map(change), error: failure(run.error) };
}

/** The run with messages that name the project's files from its root. */
export function withPortableMessages(run: RunResult, root: string): RunResult {
  const previews = run.previews.map((preview) => {
    const { mismatch } = preview;
    return { ...preview, mismatch: mismatch && { ...mismatch, accept: mismatch.accept.replaceAll(root, ".") } };
  });
  return mapMessages({ ...run, previews }, (text) => text.replaceAll(root + sep, ""));
}

/** The run with the paths of its files from the project root. */
export function withPortablePaths(run: RunResult, root: string): RunResult {
  const portable = (path: string | undefined): string | undefined => path && portableRelative(root, path);
  const previews = run.previews.map(
    (preview): PreviewResult => ({
      ...preview,
      image: portable(preview.image),
      golden: portable(preview.golden),
      diff: portable(preview.diff),
    }),
  );
  const orphans = run.orphans?.map((path) => portableRelative(root, path));
  return { ...run, previews, orphans, report: portable(run.report) };
}
