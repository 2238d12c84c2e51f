import { rmSync } from "node:fs";
import { join } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { writeAtomically } from "../../lib/files.ts";
import type { Excerpt, PageSource } from "../../schema/page-data.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { BUNDLE_FILE, writeBundle } from "./bundle.ts";
import { gatherContent, type HistoryScope } from "./content.ts";
import { excerptOf } from "./excerpt.ts";
import { renderPage } from "./html.ts";
import { ImageSet, removeEarlierImages } from "./image-set.ts";

/** The limit for inlined images. As base64, more would approach the longest string that Node and browsers can hold. */
const MAX_INLINED_BYTES = 300_000_000;

export interface ReportRequest {
  /** The project root. */
  root: string;
  folder: string;
  singleFile?: boolean;
  /** Whose earlier goldens to fetch from git. */
  history: HistoryScope;
  excerpt?: Excerpt;
}

/** Writes the page and its bundle, and returns the page's path. A single file has no bundle. */
export async function writeReport(run: ReportedRun, request: ReportRequest, images = new ImageSet()): Promise<string> {
  const { root, folder, singleFile, history, excerpt = excerptOf(run) } = request;
  const { data, ...bundle } = await gatherContent(run, root, history, images);
  const page = join(folder, "index.html");
  if (singleFile) {
    writeAtomically(page, renderPage({ ...data, excerpt, source: inOneFile(images) }));
    // `approve --from` must not take an earlier run for the one that the page shows.
    rmSync(join(folder, BUNDLE_FILE), { force: true });
  } else {
    writeBundle(bundle, folder);
    writeAtomically(page, renderPage({ ...data, excerpt, source: { kind: "folder" } }));
  }
  removeEarlierImages(folder, singleFile ? [] : images.names);
  return page;
}

/** The page with its images inside. */
export async function singleFilePage(run: ReportedRun, root: string): Promise<Buffer> {
  const { data, images } = await gatherContent(run, root, "failures");
  return Buffer.from(renderPage({ ...data, source: inOneFile(images) }));
}

function inOneFile(images: ImageSet): PageSource {
  const urls: Record<string, string> = {};
  let total = 0;
  for (const name of images.names) {
    const bytes = images.read(name);
    if (!bytes) continue;
    total += bytes.length;
    if (total > MAX_INLINED_BYTES) {
      const hint = "Leave out --single-file, or choose fewer previews with --filter or --module.";
      throw new RunError(ExitCode.usage, "The images are too large for one file.", hint);
    }
    urls[name] = `data:image/png;base64,${bytes.toString("base64")}`;
  }
  return { kind: "singleFile", inlined: urls };
}
