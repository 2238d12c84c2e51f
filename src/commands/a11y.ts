import { join } from "node:path";
import { checkAccessibility, checksFor, FULL_INSPECTION } from "../features/a11y/findings.ts";
import { commandPolicy } from "../features/a11y/policy.ts";
import { readIfPresent, writeAtomically } from "../lib/files.ts";
import { type Batch, runPipeline } from "../pipeline/batches.ts";
import { finish, type Outcome } from "../pipeline/judge/outcome.ts";
import type { Verdict } from "../pipeline/judge/results.ts";
import type { Project } from "../pipeline/model/project.ts";
import { type Comparison, renderAgainst } from "../pipeline/render/render.ts";
import { commandDir } from "../pipeline/store/locations.ts";
import { outputName } from "../pipeline/write/editor-run.ts";
import { keepRendered } from "../pipeline/write/images.ts";
import { outputPaths, removeEarlierOutput } from "../pipeline/write/output-files.ts";
import { remembered } from "../pipeline/write/remembered.ts";
import type { RunContext } from "../runtime/context.ts";
import type { A11yOptions } from "../schema/options/accessibility.ts";
import type { PreviewResult } from "../schema/results/results.ts";

/** Renders and checks. It neither reads nor writes a golden. */
export function a11y(options: A11yOptions, context: RunContext): Promise<Outcome> {
  return remembered(options, async (project) => {
    const { noMatch, ...checked } = await runPipeline(project, context, (batch) =>
      checkBatch(project, batch, options, context),
    );
    return finish({ schema: 1, ...checked }, noMatch);
  });
}

function checkBatch(
  project: Project,
  batch: Batch,
  options: A11yOptions,
  context: RunContext,
): Promise<PreviewResult[]> {
  const command = outputName(options, "a11y");
  const policy = commandPolicy(checksFor(project, batch), options.failOn);
  removeEarlierOutput(project, batch, command);
  const check = async (comparison: Comparison): Promise<Verdict> => {
    const { annotated } = outputPaths(batch, command, comparison.preview);
    const fields = await checkAccessibility(batch, comparison, policy, annotated);
    // A label can come or go with no change to a pixel.
    const findingsChanged = rewrite(`${comparison.storedPath}.json`, JSON.stringify(fields.findings));
    const rendered = keepRendered(comparison);
    return { ...rendered, changed: findingsChanged || rendered.changed, ...fields };
  };
  // Apart from the annotated images, since these outlast a run: the next one is compared with them.
  const folder = join(commandDir(batch.module.buildDir, command), "images", batch.target.folder);
  return renderAgainst(batch, folder, context, check, FULL_INSPECTION);
}

/** Returns whether the file held something else. */
function rewrite(path: string, text: string): boolean {
  if (readIfPresent(path)?.toString() === text) return false;
  writeAtomically(path, text);
  return true;
}
