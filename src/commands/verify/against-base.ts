import { BASE_ADVICE } from "../../features/ci/wording.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { sha256 } from "../../lib/hash.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import type { Outcome } from "../../pipeline/judge/outcome.ts";
import type { Project } from "../../pipeline/model/project.ts";
import type { RunContext } from "../../runtime/context.ts";
import { keyOf } from "../../schema/results/previews.ts";
import type { PreviewResult } from "../../schema/results/results.ts";
import { finishAgain } from "../finish-again.ts";
import { renderBase } from "./render-base.ts";
import { verify } from "./verify.ts";

/** `verify --base`: compares with what a git ref renders. Committed goldens play no part, nor do their orphans. */
export async function verifyAgainstBase(project: Project, ref: string, context: RunContext): Promise<Outcome> {
  if (project.options.model) {
    throw new RunError(ExitCode.usage, "--base cannot run in a Gradle task.", "Run composeproof verify --base REF.");
  }
  const base = await renderBase(project, ref, context);
  const { result } = await verify({ ...project, goldenRoot: base.goldenRoot }, context);

  const earlier = new Map(base.previews.map((preview) => [keyOf(preview), preview]));
  const previews = result.previews.map((preview) => reworded(preview, earlier.get(keyOf(preview)), ref));
  // A shard cannot tell a preview that is gone from one that fell to another shard.
  const present = new Set(previews.map(keyOf));
  const gone = project.options.shard ? [] : base.previews.filter((preview) => !present.has(keyOf(preview)));
  const notes = [...base.notes, ...(result.notes ?? []), ...gone.map(({ id }) => `${id} is gone since ${ref}.`)];
  return finishAgain({
    ...result,
    previews,
    notes: unlessEmpty(notes),
    inputs: result.inputs && { ...result.inputs, settings: sha256(`${result.inputs.settings} ${base.commit}`) },
    orphans: [],
    orphansFail: undefined,
  });
}

function reworded(preview: PreviewResult, earlier: PreviewResult | undefined, ref: string): PreviewResult {
  const mismatch = preview.mismatch && {
    ...preview.mismatch,
    message: preview.status === "missing" ? whyMissing(earlier, ref) : preview.mismatch.message,
    accept: BASE_ADVICE,
  };
  return { ...preview, goldenFile: undefined, mismatch };
}

function whyMissing(earlier: PreviewResult | undefined, ref: string): string {
  if (!earlier) return `This preview is new since ${ref}.`;
  if (earlier.error) return `There is nothing to compare with: it fails to render in ${ref}. ${earlier.error.message}`;
  if (earlier.status === "skipped") return `There is nothing to compare with: it is excluded in ${ref}.`;
  return `Its image in ${ref} belongs in another folder: the module has moved, or its variant or settings differ.`;
}
