import { rmSync } from "node:fs";
import { removeAbandonedFiles } from "../../lib/files.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { type Batch, processModules } from "../../pipeline/batches.ts";
import { isExact } from "../../pipeline/judge/compare.ts";
import { compareWithGolden, goldenFields } from "../../pipeline/judge/judge.ts";
import { finish, type Outcome } from "../../pipeline/judge/outcome.ts";
import type { Verdict } from "../../pipeline/judge/results.ts";
import { loadModules } from "../../pipeline/model/load-modules.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { toleranceFor } from "../../pipeline/plan/rules.ts";
import { type Comparison, renderAgainst } from "../../pipeline/render/render.ts";
import { whenAskedForOrRecorded } from "../../pipeline/select/common-previews.ts";
import { goldenDir } from "../../pipeline/store/locations.ts";
import { writeGolden } from "../../pipeline/store/stored-image.ts";
import { keepImage } from "../../pipeline/write/images.ts";
import { outputPaths, removeEarlierOutput } from "../../pipeline/write/output-files.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { RecordOptions } from "../../schema/options/commands.ts";
import type { PreviewResult } from "../../schema/results/results.ts";
import { refuseRenderOnlyOptions } from "../render-only-options.ts";
import { type Leftovers, leftoversOf, planRemoval } from "./removal.ts";
import { renderTwiceAgainst } from "./stability.ts";

const COMMAND = "record";

/** Writes the goldens that differ and leaves the others byte for byte alone. A full run removes orphans. */
export async function record(project: Project, options: RecordOptions, context: RunContext): Promise<Outcome> {
  refuseRenderOnlyOptions(project.options, COMMAND);
  const render = options.checkStable ? renderTwiceAgainst : renderAgainst;
  const leftovers: Leftovers[] = [];
  const recordBatch = async (batch: Batch): Promise<PreviewResult[]> => {
    const folder = goldenDir(batch.module, batch.target, batch.settings);
    removeAbandonedFiles(folder);
    removeEarlierOutput(project, batch, COMMAND);
    const results = await render(batch, folder, context, (comparison) => ({
      ...recordOne(project, batch, comparison),
      ...goldenFields(project, batch, comparison),
    }));
    if (project.selection.isComplete) leftovers.push(leftoversOf(batch, folder, results));
    return results;
  };
  const modules = await loadModules(project, context);
  const { noMatch, ...recorded } = await processModules(project, modules, whenAskedForOrRecorded, context, recordBatch);

  // A project in which no preview is found at all is more likely broken than emptied.
  const { removed, notes } = planRemoval(noMatch ? [] : leftovers);
  for (const orphan of removed) rmSync(orphan, { force: true });
  const allNotes = unlessEmpty([...(recorded.notes ?? []), ...notes]);
  return finish({ schema: 1, ...recorded, notes: allNotes, orphans: removed }, noMatch);
}

function recordOne({ selection }: Project, batch: Batch, comparison: Comparison): Verdict {
  const { preview, storedPath, fresh } = comparison;
  // Asking for a preview by its id is the way to replace a golden that is within tolerance.
  const tolerance = selection.isById ? {} : toleranceFor(batch.settings, batch.module.path, preview);
  // With no tolerance the hashes have settled it, and the golden need not be decoded.
  const finding = fresh && isExact(tolerance) ? undefined : compareWithGolden(comparison, tolerance);
  if (finding?.status === "matched") {
    return { ...finding, ...keepImage(comparison, outputPaths(batch, COMMAND, preview).image) };
  }
  return { status: "recorded", ...keepImage(comparison, storedPath, writeGolden) };
}
