import { checkAccessibility, checksFor } from "../../features/a11y/findings.ts";
import { type Policy, verifyPolicy } from "../../features/a11y/policy.ts";
import { Explainer } from "../../features/components/explainer.ts";
import { nameOf, nameOfHash } from "../../features/report/image-set.ts";
import { rememberRegions } from "../../features/report/known-regions.ts";
import type { Region } from "../../lib/image/bitmap.ts";
import { frameCountOfPng } from "../../lib/image/png.ts";
import type { Batch } from "../../pipeline/batches.ts";
import { allowanceOf } from "../../pipeline/judge/allowance.ts";
import { judge } from "../../pipeline/judge/judge.ts";
import type { Project } from "../../pipeline/model/project.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import type { Image } from "../../pipeline/render/image.ts";
import { render } from "../../pipeline/render/render.ts";
import type { Services } from "../../pipeline/services.ts";
import type { GoldenPlace } from "../../pipeline/store/locations.ts";
import { writeVerdict } from "../../pipeline/write/images.ts";
import { outputPaths, removeEarlierOutput } from "../../pipeline/write/output-files.ts";
import type { ComparisonOptions } from "../../schema/options/accessibility.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import type { InspectionRequest } from "../../schema/wire/inspection.ts";
import { withHostNote } from "./host-note.ts";

/** One run of comparisons. */
export interface VerifyRun {
  project: Project;
  options: ComparisonOptions;
  services: Services;
  /** The name of the folder that gets the new images and the differences. */
  command: string;
}

/** What a batch is compared with. */
export interface References {
  placeOf(shot: Shot): GoldenPlace;
  /** The command or advice for accepting the new image. */
  acceptOf(shot: Shot): string;
}

/** Renders a target's selected shots and gives each its verdict. */
export async function verifyBatch(
  check: VerifyRun,
  batch: Batch<"exact">,
  references: References,
): Promise<PreviewResult[]> {
  const explainer = new Explainer(check.project, batch, check.services.context);
  try {
    return await explainer.finish(await judgeAll(check, batch, references, explainer));
  } finally {
    await explainer.settle();
  }
}

async function judgeAll(
  check: VerifyRun,
  batch: Batch<"exact">,
  references: References,
  explainer: Explainer,
): Promise<PreviewResult[]> {
  const { project, options, services, command } = check;
  const policy = verifyPolicy(checksFor(project, batch), options.accessibility);
  const inspection = inspectionFor(policy);
  removeEarlierOutput(project, batch, command);

  const previews: PreviewResult[] = [];
  for await (const attempt of render(batch, (shot) => references.placeOf(shot).golden, services.context, inspection)) {
    if (!attempt.ok) {
      previews[attempt.position] = attempt.result;
      continue;
    }
    const { image } = attempt;
    const { shot } = image;
    const allowance = allowanceOf(batch.settings, batch.module.path, shot, options.tolerance);
    const verdict = withHostNote(judge(image, allowance), image.stored, batch.settings);
    const paths = outputPaths(batch, command, shot);
    const result = writeVerdict(image, verdict, {
      paths,
      place: references.placeOf(shot),
      accept: () => references.acceptOf(shot),
    });
    const preview = { ...result, ...(policy && (await checkAccessibility(batch, image, policy, paths.annotated))) };
    previews[attempt.position] = preview;
    if (verdict.status !== "changed") continue;
    keepForReport(image, result.sha256, verdict.comparison.regions);
    await explainer.begin(shot, preview, verdict.comparison);
  }
  return previews;
}

/** The report outlines an animation frame by frame, so it has no use for the regions of the whole strip. */
function keepForReport({ stored, preview }: Image, fileHash: string, regions: Region[]): void {
  if (preview.frames !== undefined || stored.state !== "present" || frameCountOfPng(stored.bytes) > 1) return;
  rememberRegions(nameOf(stored.bytes), nameOfHash(fileHash), regions);
}

/** Without accessibility checks, the semantics are needed only to explain a new image. */
export function inspectionFor(policy: Policy | undefined): InspectionRequest {
  return policy ? "accessibility" : "change";
}
