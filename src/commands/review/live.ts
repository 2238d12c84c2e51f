// Renders for the review page's controls. They write no file, and leave the last run as it is.

import { describeArguments, withArguments } from "../../features/arguments/arguments.ts";
import { composablesCalledAt, qualifiedName } from "../../features/arguments/composables.ts";
import { renderCommand } from "../../features/arguments/render-command.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { encodeStampedPng } from "../../lib/image/png.ts";
import { type Batch, runPipeline } from "../../pipeline/batches.ts";
import { openProject, type Project } from "../../pipeline/model/project.ts";
import { chooseDevice } from "../../pipeline/plan/device-choice.ts";
import { splitId } from "../../pipeline/plan/ids.ts";
import { onScreen } from "../../pipeline/plan/on-screen.ts";
import type { PlannedPreview } from "../../pipeline/plan/plan.ts";
import type { Variation } from "../../pipeline/plan/variation.ts";
import { renderOne } from "../../pipeline/render/render.ts";
import { selectedLastRun } from "../../pipeline/select/stored-run.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { LiveRender, LiveRequest } from "../../schema/live-render.ts";
import type { RenderOptions } from "../../schema/options/render.ts";
import { keyOf } from "../../schema/results/previews.ts";
import type { PreviewResult } from "../../schema/results/results.ts";

/** The qualified names of the composables that can be tried in a preview's place. */
export function composablesOf(project: Project, key: string): string[] {
  const called = composablesCalledAt(project.root, shownPreview(project, key));
  return called.map(({ declaration }) => qualifiedName(declaration));
}

export async function renderLive(project: Project, request: LiveRequest, context: RunContext): Promise<LiveRender> {
  const shown = shownPreview(project, request.key);
  const { project: folder, model, variant, timeout, offline, previewTimeout } = project.options;
  const arg = Object.entries(request.values).map(([path, value]) => `${path}=${value}`);
  const options = {
    project: folder,
    model,
    variant,
    timeout,
    offline,
    previewTimeout,
    arg,
    ...choose(project, shown, request),
  };

  let live: LiveRender | undefined;
  await runPipeline(await openProject(options), context, async (planned) => {
    const batch = withArguments(planned, options);
    const [preview] = batch.selected;
    if (preview) live ??= await renderInMemory(batch, onScreen(preview, variationOf(shown)), options);
    return [];
  });
  if (live) return live;
  throw new RunError(ExitCode.noMatch, `The project no longer has ${request.composable ?? shown.function}.`, "Reload.");
}

function shownPreview(project: Project, key: string): PreviewResult {
  const preview = selectedLastRun(project).previews.find((candidate) => keyOf(candidate) === key);
  if (!preview) throw new RunError(ExitCode.usage, `The last run has no preview ${key}.`, "Reload.");
  return preview;
}

function choose({ root }: Project, shown: PreviewResult, { composable }: LiveRequest): RenderOptions {
  const { id, module, platform, edgeCase } = shown;
  if (composable === undefined) {
    return { module: [module], platform, id: [splitId(edgeCase?.of ?? id).plain], composable: shown.composable };
  }
  const called = composablesCalledAt(root, shown).find(({ declaration }) => qualifiedName(declaration) === composable);
  if (!called) throw new RunError(ExitCode.usage, `${shown.function} does not call ${composable}.`, "Reload.");
  return { module: [called.module], platform: called.module === module ? platform : undefined, composable };
}

/** The run may have had flags that this process never saw. */
function variationOf({ matrix = {}, params }: PreviewResult): Variation {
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

async function renderInMemory(batch: Batch, preview: PlannedPreview, options: RenderOptions): Promise<LiveRender> {
  const command = renderCommand(options, preview);
  if (preview.refusal) return { command, error: preview.refusal };
  const outcome = await renderOne(batch, preview, batch.pool.first, []);
  if (!outcome.ok) return { command, error: outcome.failure, arguments: await describeArguments(batch, preview) };

  const { width, height, rgba, pixelHash } = outcome.value;
  if (!rgba) throw new Error(`The renderer sent no pixels for ${preview.id}.`);
  const animation = preview.capture?.request.animation;
  const png = encodeStampedPng({ width, height, data: rgba }, pixelHash, animation);
  const name = `data:image/png;base64,${png.toString("base64")}`;
  const picture = { name, width, height: height / (animation?.frameCount ?? 1) };
  return { command, picture, arguments: outcome.value.arguments };
}
