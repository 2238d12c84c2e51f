import { extname, join, resolve } from "node:path";
import { ExitCode, RunError } from "../lib/errors.ts";
import { sha256 } from "../lib/hash.ts";
import { projectOutputDir } from "../lib/output-folders.ts";
import type { Batch } from "../pipeline/batches.ts";
import { batchesOf } from "../pipeline/batches.ts";
import { EXACT } from "../pipeline/judge/allowance.ts";
import { judge } from "../pipeline/judge/judge.ts";
import { readProject } from "../pipeline/model/project.ts";
import type { Shot } from "../pipeline/plan/shot.ts";
import type { Attempt, Image } from "../pipeline/render/image.ts";
import { render } from "../pipeline/render/render.ts";
import type { Services } from "../pipeline/services.ts";
import { summarize } from "../pipeline/summary.ts";
import { writeRecorded, writeVerdict } from "../pipeline/write/images.ts";
import type { SharedOptions } from "../schema/options/shared.ts";
import type { Outcome } from "../schema/results/outcome.ts";
import { finish } from "../schema/results/outcome.ts";
import type { PreviewResult } from "../schema/results/preview.ts";
import type { PreviewsResult } from "../schema/results/results.ts";

const SHOWN_CANDIDATES = 10;
const ACCEPT = 'compareFile with the mode "update"';

export interface CompareFileOptions extends SharedOptions {
  /**
   * The PNG that stands in for the preview's golden.
   * @value FILE
   */
  file: string;
  /** `verify` only compares, `record` writes the file if there is none, and `update` replaces it. Default: verify. */
  mode?: "verify" | "record" | "update";
  /**
   * The share of the pixels that may differ, from 0 to 1. Default: none.
   * @minimum 0
   */
  tolerance?: number;
}

/**
 * Compare one preview with a PNG file of your choice, or write that file.
 * @renders
 * @apiOnly
 */
export default async function compareFile(
  options: CompareFileOptions,
  services: Services,
): Promise<Outcome<PreviewsResult>> {
  const file = resolve(options.file);
  if (extname(file).toLowerCase() !== ".png") {
    throw new RunError(ExitCode.usage, `${file} cannot be a golden.`, "Give a file whose name ends in .png.");
  }
  const project = await readProject(options);
  const build = await services.builds.exact(project);
  const batches: Batch[] = [];
  const chosen: Shot[] = [];
  let only: { batch: Batch; attempt: Attempt<"exact"> } | undefined;
  for await (const batch of batchesOf(build, project, services)) {
    batches.push(batch);
    // A common preview that renders on both platforms counts as one image here. The first platform's is used.
    if (chosen.some(({ info }) => info.platform !== batch.target.platform)) continue;
    chosen.push(...batch.selected);
    if (chosen.length > 1) continue;
    for await (const attempt of render(batch, () => file, services.context, "change")) {
      only = { batch, attempt };
    }
  }
  // Nothing is written before it is certain that no other module has a match too.
  if (chosen.length > 1) throw tooMany(chosen);

  const previewsOf = (batch: Batch): PreviewResult[] => {
    if (only?.batch !== batch) return [];
    return [only.attempt.ok ? compareOrWrite(project.root, only.attempt.image, options) : only.attempt.result];
  };
  const results = batches.map((batch) => ({ batch, previews: previewsOf(batch) }));
  return finish(summarize(project, build, results));
}

function compareOrWrite(root: string, image: Image<"exact">, { mode, tolerance }: CompareFileOptions): PreviewResult {
  const { storedPath: file, stored, shot } = image;
  const place = { golden: file };
  if (mode === "update" || (mode === "record" && stored.state === "missing")) return writeRecorded(image, place);

  const verdict = judge(image, tolerance ? { ...EXACT, tolerance: { ratio: tolerance } } : EXACT);
  const worded = verdict.status === "missing" ? { ...verdict, message: `There is no ${file}.` } : verdict;
  const folder = join(projectOutputDir(root), "diff", sha256(file).slice(0, 8));
  const paths = { image: join(folder, "new", shot.fileName), diff: join(folder, shot.fileName) };
  return writeVerdict(image, worded, { paths, place, accept: () => ACCEPT });
}

function tooMany(shots: Shot[]): RunError {
  const ids = shots.slice(0, SHOWN_CANDIDATES).map(({ id }) => id);
  return new RunError(
    ExitCode.usage,
    `The file is one image, but ${shots.length} previews match.`,
    `Give one id: ${ids.join(", ")}`,
  );
}
