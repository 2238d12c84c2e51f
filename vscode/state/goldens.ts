// The two ways in which the editor writes goldens.

import { ExitCode, RunError } from "../../src/lib/errors.ts";
import type { SharedOptions } from "../../src/schema/options/shared.ts";
import type { Approval } from "../../src/schema/page-data.ts";
import type { Outcome } from "../../src/schema/results/outcome.ts";
import type { PreviewInfo, ReportedPreview } from "../../src/schema/results/preview.ts";
import { isApprovable, keyOf } from "../../src/schema/results/previews.ts";
import type { Command } from "../engine/client.ts";
import { exactSelections } from "./scope.ts";

export type Run = (name: Command, selection: SharedOptions) => Promise<Outcome>;

/** Gives the number of goldens that were written. */
export async function record(run: Run, previews: PreviewInfo[]): Promise<number> {
  let written = 0;
  for (const selection of exactSelections(previews)) written += countRecorded(await run("record", selection));
  return written;
}

/**
 * The engine approves the images of its last run, which may no longer be those in the panel. So this verifies again,
 * and approves only if that gives the images that the user saw.
 */
export async function approve(run: Run, previews: PreviewInfo[], seen: Approval[]): Promise<number> {
  const wasSeen = (preview: ReportedPreview): boolean =>
    seen.some(({ key, sha256 }) => key === keyOf(preview) && sha256 === preview.sha256);
  let written = 0;
  for (const selection of exactSelections(previews)) {
    const unseen = previewsOrThrow(await run("verify", selection)).find((it) => isApprovable(it) && !wasSeen(it));
    if (unseen) {
      const message = `${unseen.function} was not approved: it has changed since it was shown.`;
      throw new RunError(ExitCode.mismatch, message, "Look at the new image and approve again.");
    }
    written += countRecorded(await run("approve", selection));
  }
  return written;
}

function countRecorded(outcome: Outcome): number {
  return previewsOrThrow(outcome).filter(({ status }) => status === "recorded").length;
}

function previewsOrThrow({ result, exitCode }: Outcome): ReportedPreview[] {
  const failure = result.error ?? result.previews.find(({ error }) => error)?.error;
  if (failure) throw new RunError(exitCode, failure.message, failure.hint);
  return result.previews;
}
