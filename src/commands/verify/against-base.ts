import { existsSync } from "node:fs";
import { join } from "node:path";
import { BASE_ADVICE } from "../../features/ci/wording.ts";
import { type Followed, followRenames, type Leftover } from "../../features/renames/follow.ts";
import { newcomersIn } from "../../features/renames/newcomers.ts";
import { choosingFlags } from "../../features/report/excerpt.ts";
import { ExitCode } from "../../lib/errors.ts";
import { sha256 } from "../../lib/hash.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { type Batch, batchesOf } from "../../pipeline/batches.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { inFolder } from "../../pipeline/render/render.ts";
import type { BatchResult } from "../../pipeline/summary.ts";
import { summarize } from "../../pipeline/summary.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import { finish } from "../../schema/results/outcome.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import { keyOf } from "../../schema/results/previews.ts";
import type { VerifyResult } from "../../schema/results/results.ts";
import { lostModulesFailure } from "./lost-modules.ts";
import { provenanceOf } from "./provenance.ts";
import { type Base, baseDir, renderBase } from "./render-base.ts";
import type { References, VerifyRun } from "./verify-batch.ts";
import { verifyBatch } from "./verify-batch.ts";

/** `verify --base`: compares with what a git ref renders. Committed goldens play no part, nor do their orphans. */
export async function verifyAgainstBase(check: VerifyRun, ref: string): Promise<Outcome<VerifyResult>> {
  const { project, services } = check;
  const base = await renderBase(project, ref, { ...services, builds: services.builds.forOtherCheckout() });
  const build = await services.builds.exact(project);
  const results: BatchResult[] = [];
  for await (const batch of batchesOf(build, project, services)) {
    const pathOf = inFolder(baseDir(base.imageRoot, project.root, batch));
    const references: References = { placeOf: (shot) => ({ golden: pathOf(shot) }), acceptOf: () => BASE_ADVICE };
    results.push({ batch, previews: await verifyBatch(check, batch, references) });
  }

  const summary = summarize(project, build, results);
  const earlier = new Map(base.previews.map((preview) => [keyOf(preview), preview]));
  const { renamed, deleted } = followSinceBase(check, base, results);
  const previews = summary.previews.map(
    (preview) => renamed.get(preview) ?? reworded(preview, earlier.get(keyOf(preview)), ref),
  );
  // A shard cannot tell a preview that is gone from one that fell to another shard.
  const present = new Set([...previews, ...previews.flatMap(({ previous }) => previous ?? [])].map(keyOf));
  const gone = project.selection.shard ? [] : base.previews.filter((preview) => !present.has(keyOf(preview)));
  const notes = [...base.notes, ...(summary.notes ?? []), ...gone.map(({ id }) => `${id} is gone since ${ref}.`)];
  const { inputs, ...provenance } = await provenanceOf(check, build, { previews });
  const outcome = finish({
    ...summary,
    ...provenance,
    previews,
    notes: unlessEmpty(notes),
    inputs: inputs && { ...inputs, settings: sha256(`${inputs.settings} ${base.commit}`) },
    chosenBy: choosingFlags(project.options),
    orphans: [],
    deleted: unlessEmpty(deleted),
  });
  const error = lostModulesFailure(project, build, base.previews);
  return error ? { result: { ...outcome.result, error }, exitCode: ExitCode.environment } : outcome;
}

function followSinceBase({ project, command }: VerifyRun, base: Base, results: BatchResult[]): Followed {
  const batches = results.map(({ batch }) => batch);
  const planned = new Set(batches.flatMap(({ all }) => all.map(({ id, info }) => keyOf({ ...info, id }))));
  const leftovers = base.previews.flatMap(({ id, module, platform, params, matrix, image, error }): Leftover[] => {
    if (image === undefined || error || planned.has(keyOf({ id, module, platform }))) return [];
    return [{ module, platform, golden: image, identity: matrix ? undefined : { id, params } }];
  });
  const hasImage = (batch: Batch, { fileName }: Shot): boolean =>
    existsSync(join(baseDir(base.imageRoot, project.root, batch), fileName));
  return followRenames(batches, leftovers, newcomersIn(results, command, hasImage));
}

function reworded(preview: PreviewResult, earlier: PreviewResult | undefined, ref: string): PreviewResult {
  if (preview.status !== "missing") return preview;
  return { ...preview, mismatch: { ...preview.mismatch, message: whyMissing(earlier, ref) } };
}

function whyMissing(earlier: PreviewResult | undefined, ref: string): string {
  if (!earlier) return `This preview is new since ${ref}.`;
  if (earlier.error) return `There is nothing to compare with: it fails to render in ${ref}. ${earlier.error.message}`;
  if (earlier.status === "skipped") return `There is nothing to compare with: it is excluded in ${ref}.`;
  return `Its image in ${ref} belongs in another folder: the module has moved, or its variant or settings differ.`;
}
