import { verifyPolicy } from "../../a11y/policy.ts";
import { paintDifference } from "../../compare/compare.ts";
import { encodePng } from "../../image/png.ts";
import type { Tolerance } from "../../options/settings.ts";
import type { PlannedPreview } from "../../plan/plan.ts";
import { toleranceFor } from "../../plan/rules.ts";
import type { RunContext } from "../../shared/context.ts";
import { writeAtomically } from "../../shared/files.ts";
import type { PreviewResult } from "../../shared/results.ts";
import { checkAccessibility, checksFor, FULL_INSPECTION } from "../a11y/findings.ts";
import { comparedDir, compareWithGolden, goldenFields } from "../pipeline/goldens.ts";
import { type Comparison, renderAgainst } from "../pipeline/images.ts";
import { keepImage } from "../pipeline/keep-image.ts";
import { outputPaths, removeEarlierOutput } from "../pipeline/output-files.ts";
import type { Batch } from "../pipeline/pipeline.ts";
import type { Verdict } from "../pipeline/results.ts";
import type { Project } from "../project.ts";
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
