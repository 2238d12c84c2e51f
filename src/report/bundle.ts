// A report folder holds its run as data, so that `merge` and `approve --from` can read it on another machine.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { readIfPresent, writeAtomically } from "../shared/files.ts";
import type { PreviewResult, RunResult } from "../shared/results.ts";
import { sha256 } from "../shared/text.ts";

export const BUNDLE_FILE = "composeproof-results.json";

/** Copies the run's images into `folder`, and returns and stores the run with no absolute path in it. */
export function writeBundle(run: RunResult, folder: string, root: string): RunResult {
  const copy = (path: string | undefined): string | undefined => {
    const bytes = path === undefined ? undefined : readIfPresent(path);
    if (!bytes) return undefined;
    // Named by content: no id reaches a URL, and a browser never shows a stale image.
    const name = `images/${sha256(bytes).slice(0, 20)}.png`;
    writeAtomically(join(folder, name), bytes);
    return name;
  };
  const orphans = run.orphans?.map((path) => path.slice(root.length + 1));
  const portable = { ...run, orphans, previews: run.previews.map((preview) => mapImages(preview, copy)) };
  writeAtomically(join(folder, BUNDLE_FILE), JSON.stringify(portable));
  return portable;
}

/** The stored run, its images as absolute paths into `folder` and its orphans under `root`. */
export function readBundle(folder: string, root: string): RunResult {
  const run: RunResult = JSON.parse(readFileSync(join(folder, BUNDLE_FILE), "utf8"));
  const previews = run.previews.map((preview) => mapImages(preview, (name) => name && join(folder, name)));
  return { ...run, previews, orphans: run.orphans?.map((path) => join(root, path)) };
}

function mapImages(preview: PreviewResult, map: (path: string | undefined) => string | undefined): PreviewResult {
  return { ...preview, image: map(preview.image), golden: map(preview.golden), diff: map(preview.diff) };
}
