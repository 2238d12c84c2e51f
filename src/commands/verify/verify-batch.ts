import { checkAccessibility, checksFor, FULL_INSPECTION } from "../../features/a11y/findings.ts";
import { verifyPolicy } from "../../features/a11y/policy.ts";
import { writeAtomically } from "../../lib/files.ts";
import { encodePng } from "../../lib/image/png.ts";
import type { Batch } from "../../pipeline/batches.ts";
import { paintDifference } from "../../pipeline/judge/compare.ts";
import { comparedDir, compareWithGolden, goldenFields } from "../../pipeline/judge/judge.ts";
import type { Verdict } from "../../pipeline/judge/results.ts";
import type { Project } from "../../pipeline/model/project.ts";
import type { PlannedPreview } from "../../pipeline/plan/plan.ts";
import { toleranceFor } from "../../pipeline/plan/rules.ts";
import { type Comparison, renderAgainst } from "../../pipeline/render/render.ts";
import { keepImage } from "../../pipeline/write/images.ts";
import { outputPaths, removeEarlierOutput } from "../../pipeline/write/output-files.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { PreviewResult } from "../../schema/results/results.ts";
import type { Tolerance } from "../../schema/settings/settings.ts";
import { acceptCommand } from "./accept-command.ts";
import { explainChange } from "./mismatch.ts";

/** Renders a target's selected previews and gives each its verdict. */
export function verifyBatch(
  project: Project,
  batch: Batch,
  command: string,
  context: RunContext,
): Promise<PreviewResult[]> {
  removeEarlierOutput(project, batch, command);
  const policy = verifyPolicy(checksFor(project, batch), project.options.accessibility);
  const decide = async (comparison: Comparison): Promise<Verdict> => {
    const verdict = judge(project, batch, command, comparison);
    if (!policy) return verdict;
    const { annotated } = outputPaths(batch, command, comparison.preview);
    return { ...verdict, ...(await checkAccessibility(batch, comparison, policy, annotated)) };
  };
  const inspection = policy ? FULL_INSPECTION : { onlyIfNew: true };
  return renderAgainst(batch, comparedDir(project, batch), context, decide, inspection);
}

function judge(project: Project, batch: Batch, command: string, comparison: Comparison): Verdict {
  const { preview, stored } = comparison;
  const paths = outputPaths(batch, command, preview);
  const files = { ...keepImage(comparison, paths.image), ...goldenFields(project, batch, comparison) };
  const finding = compareWithGolden(comparison, toleranceOf(project, batch, preview));
  if (finding.status === "matched") return { ...finding, ...files };

  const accept = acceptCommand(project, batch, preview.id);
  const goldenPixels = stored.state === "present" ? stored.pixelHash : undefined;
  if (finding.status !== "changed") {
    return { status: finding.status, ...files, mismatch: { message: finding.message, accept, goldenPixels } };
  }
  const { golden, difference } = finding;
  writeAtomically(paths.diff, encodePng(paintDifference(golden, difference.mask)));
  const message = explainChange(difference, comparison, golden, batch.settings);
  const mismatch = { message, changedPixels: difference.changedPixels, accept, goldenPixels };
  return { status: "changed", ...files, diff: paths.diff, mismatch };
}

function toleranceOf(project: Project, { settings, module }: Batch, preview: PlannedPreview): Tolerance {
  const { tolerance: ratio } = project.options;
  if (ratio === undefined) return toleranceFor(settings, module.path, preview);
  return ratio === 0 ? {} : { ratio };
}
