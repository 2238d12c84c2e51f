import { checkAccessibility, checksFor } from "../../features/a11y/findings.ts";
import { type Policy, verifyPolicy } from "../../features/a11y/policy.ts";
import { KeptPixels } from "../../features/components/differences/kept-pixels.ts";
import { nameOf, nameOfHash } from "../../features/report/image-set.ts";
import { rememberRegions } from "../../features/report/known-regions.ts";
import { frameCountOfPng } from "../../lib/image/png.ts";
import type { Batch } from "../../pipeline/batches.ts";
import { allowanceOf } from "../../pipeline/judge/allowance.ts";
import { type Comparison, judge } from "../../pipeline/judge/judge.ts";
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
  const { project, options, services, command } = check;
  const policy = verifyPolicy(checksFor(project, batch), options.accessibility);
  const inspection = inspectionFor(policy);
  removeEarlierOutput(project, batch, command);

  const previews: PreviewResult[] = [];
  const kept = new KeptPixels();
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
      accept: references.acceptOf(shot),
    });
    if (verdict.status === "changed") keepForLater(image, result.sha256, verdict.comparison, kept);
    previews[attempt.position] = {
      ...result,
      ...(policy && (await checkAccessibility(batch, image, policy, paths.annotated))),
    };
  }
  const hasSomethingToExplain = previews.some(({ status, findings }) => status === "changed" || findings?.length);
  if (!hasSomethingToExplain) return previews;
  const { withTheirCode } = await import("../../features/components/with-their-code.ts");
  return withTheirCode(project, batch, previews, kept, services.context);
}

/** Keeps what the explanation and the report would otherwise work out again. They treat an animation in another way. */
function keepForLater(
  { shot, stored, preview }: Image,
  fileHash: string,
  comparison: Comparison,
  kept: KeptPixels,
): void {
  if (preview.frames !== undefined || stored.state !== "present" || frameCountOfPng(stored.bytes) > 1) return;
  kept.offer(shot, comparison);
  rememberRegions(nameOf(stored.bytes), nameOfHash(fileHash), comparison.regions);
}

/** Without accessibility checks, the semantics are needed only to explain a new image. */
export function inspectionFor(policy: Policy | undefined): InspectionRequest {
  return policy ? "accessibility" : "change";
}
