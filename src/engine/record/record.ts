import { rmSync } from "node:fs";
import { basename } from "node:path";
import { isExact } from "../../compare/compare.ts";
import type { RecordOptions } from "../../options/commands.ts";
import { functionPartOf } from "../../plan/ids.ts";
import { toleranceFor } from "../../plan/rules.ts";
import type { RunContext } from "../../shared/context.ts";
import { removeAbandonedFiles } from "../../shared/files.ts";
import { goldenDir } from "../../store/locations.ts";
import { writeGolden } from "../../store/stored-image.ts";
import { removableOrphans } from "../orphans.ts";
import { finish, type Outcome } from "../outcome.ts";
import { compareWithGolden, goldenFields } from "../pipeline/goldens.ts";
import { type Comparison, renderAgainst } from "../pipeline/images.ts";
import { keepImage } from "../pipeline/keep-image.ts";
import { outputPaths, removeEarlierOutput } from "../pipeline/output-files.ts";
import { type Batch, runPipeline } from "../pipeline/pipeline.ts";
import type { Verdict } from "../pipeline/results.ts";
import { isOfUncompiledPreview } from "../pipeline/uncompiled.ts";
import type { Project } from "../project.ts";
import { renderTwiceAgainst } from "./stability.ts";

const COMMAND = "record";

/** Writes the goldens that differ and leaves the others byte for byte alone. A full run removes orphans. */
export async function record(project: Project, options: RecordOptions, context: RunContext): Promise<Outcome> {
  const { selection } = project;
  const render = options.checkStable ? renderTwiceAgainst : renderAgainst;
  const orphans: string[] = [];
  const { noMatch, ...recorded } = await runPipeline(project, context, async (batch) => {
    const folder = goldenDir(batch.module, batch.target, batch.settings);
    removeAbandonedFiles(folder);
    removeEarlierOutput(project, batch, COMMAND);
    const removable = selection.isComplete ? removableOrphans(batch, folder) : [];
    const results = await render(batch, folder, context, (comparison) => ({
      ...recordOne(project, batch, comparison),
      ...goldenFields(project, batch, comparison),
    }));
    // An edit can both change a preview's id and break it. Its old golden then stays until there is a new one.
    const failed = batch.selected.filter((_, index) => results[index]?.status === "failed");
    const broken = new Set(failed.map(({ fileName }) => functionPartOf(fileName)));
    const isKept = (path: string): boolean =>
      broken.has(functionPartOf(basename(path))) || isOfUncompiledPreview(batch, path);
    orphans.push(...removable.filter((path) => !isKept(path)));
    return results;
  });

  // A project in which no preview is found at all is more likely broken than emptied.
  const removed = noMatch ? [] : orphans;
  for (const orphan of removed) rmSync(orphan, { force: true });
  return finish({ schema: 1, ...recorded, orphans: removed }, noMatch);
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
