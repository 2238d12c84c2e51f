// Renders for the review page's controls.

import { describeArguments, withArguments } from "../../features/arguments/arguments.ts";
import { composablesCalledAt } from "../../features/arguments/composables.ts";
import { reproduceCommand } from "../../features/arguments/reproduce-command.ts";
import { stepsOf, stepsOfFlags, withOnlySteps } from "../../features/steps.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { encodeStampedPng } from "../../lib/image/png.ts";
import type { Batch } from "../../pipeline/batches.ts";
import { batchesOf } from "../../pipeline/batches.ts";
import { qualifiedName } from "../../pipeline/discover/qualified-name.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { readProject } from "../../pipeline/model/project.ts";
import { chooseDevice } from "../../pipeline/plan/device-choice.ts";
import { parseLocale } from "../../pipeline/plan/locale.ts";
import { isDark } from "../../pipeline/plan/params.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { onScreen } from "../../pipeline/plan/shot.ts";
import { animationOf, refusalOf, sdkOf } from "../../pipeline/plan/shot-details.ts";
import type { Variation } from "../../pipeline/plan/variation.ts";
import { requestFor } from "../../pipeline/render/jobs.ts";
import type { Services } from "../../pipeline/services.ts";
import { splitId } from "../../schema/ids.ts";
import type { LiveRender, LiveRequest } from "../../schema/live-render.ts";
import type { RenderOptions } from "../../schema/options/render.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { writtenStep } from "../../schema/semantics/use.ts";

export async function renderLive(
  reviewed: Project,
  shown: ReportedPreview,
  request: LiveRequest,
  services: Services,
): Promise<LiveRender> {
  const { project: folder, variant, timeout, offline, previewTimeout } = reviewed.options;
  const arg = Object.entries(request.values).map(([path, value]) => `${path}=${value}`);
  const options = {
    project: folder,
    variant,
    timeout,
    offline,
    previewTimeout,
    arg,
    ...choose(reviewed, shown, request),
  };
  const steps = stepsOfFlags({ step: request.steps });
  const screen = request.composable === undefined ? variationOf(shown) : wholeScreenOf(shown);
  const project = await readProject(options);
  const build = await services.builds.draft(project);
  const batches = batchesOf(build, project, services, { composable: options.composable });
  for await (const batch of withArguments(batches, options)) {
    const [selected] = batch.selected;
    if (!selected) continue;
    const shot = onScreen(selected, screen);
    const command = commandFor(options, batch, shot, steps.map(writtenStep));
    // Awaited here, since leaving the loop releases the batch's JVMs.
    return await renderInMemory(batch, withOnlySteps(shot, steps), command);
  }
  throw new RunError(ExitCode.noMatch, `The project no longer has ${request.composable ?? shown.function}.`, "Reload.");
}

function choose({ root }: Project, shown: ReportedPreview, { composable }: LiveRequest): RenderOptions {
  const { id, module, platform, edgeCase } = shown;
  if (composable === undefined) {
    return { module: [module], platform, id: [splitId(edgeCase?.of ?? id).plain], composable: shown.composable };
  }
  const called = composablesCalledAt(root, shown).find(({ declaration }) => qualifiedName(declaration) === composable);
  if (!called) throw new RunError(ExitCode.usage, `${shown.function} does not call ${composable}.`, "Reload.");
  return { module: [called.module], platform: called.module === module ? platform : undefined, composable };
}

/** Recovers the variation from the result, since the run may have had flags that this process never saw. */
function variationOf({ matrix = {}, params }: ReportedPreview): Variation {
  const { locale, device, width, height, theme, fontScale } = matrix;
  return {
    locale,
    device: device === undefined ? undefined : chooseDevice(params.device ?? device),
    widthDp: Number(width) || undefined,
    heightDp: Number(height) || undefined,
    theme: theme === "dark" || theme === "light" ? theme : undefined,
    fontScale: Number(fontScale) || undefined,
  };
}

/** A composable that takes the preview's place has no `@Preview` of its own to say where it is shown. */
function wholeScreenOf({ params }: ReportedPreview): Variation {
  const { device, widthDp, heightDp, locale, fontScale, apiLevel } = params;
  return {
    device: device === undefined ? undefined : chooseDevice(device),
    locale: locale === undefined ? undefined : parseLocale(locale),
    theme: isDark(params) ? "dark" : undefined,
    widthDp,
    heightDp,
    fontScale,
    apiLevel,
  };
}

/** `--step` can only add to a capture's own steps. */
function commandFor(options: RenderOptions, batch: Batch, shot: Shot, steps: string[]): string {
  const own = stepsOf(shot).map(writtenStep);
  const isAddition = own.every((step, index) => step === steps[index]);
  return isAddition ? reproduceCommand({ ...options, step: steps.slice(own.length) }, batch, shot) : "";
}

async function renderInMemory(batch: Batch, shot: Shot, command: string): Promise<LiveRender> {
  const refusal = refusalOf(shot);
  if (refusal) return { command, error: refusal };

  const request = { ...requestFor(batch, shot), inspect: "semantics" as const };
  const answer = await batch.renderers.first.render(request, sdkOf(shot));
  if (!answer.ok) return { command, error: answer.failure, arguments: await describeArguments(batch, shot) };
  const { width, height, rgba, pixelHash } = answer.value;

  const { failedStep } = answer.value;
  const animation = failedStep === undefined ? animationOf(shot) : undefined;
  const png = encodeStampedPng({ width, height, data: rgba }, pixelHash, animation);
  const name = `data:image/png;base64,${png.toString("base64")}`;
  const picture = { name, width, height: height / (animation?.frameCount ?? 1) };
  const error = failedStep === undefined ? undefined : { message: failedStep };
  return { command, picture, roots: answer.value.inspection?.roots, error, arguments: answer.value.arguments };
}
