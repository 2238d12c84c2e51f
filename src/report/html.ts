import { join } from "node:path";
import Handlebars from "handlebars";
import { readIfPresent, writeAtomically } from "../shared/files.ts";
import { type PreviewResult, type RunResult, STATUSES } from "../shared/results.ts";
import { sha256 } from "../shared/text.ts";

/** Writes `index.html` with copies of its images, so that the folder can be moved. Returns the page's path. */
export function writeHtmlReport(run: RunResult, folder: string, template: string): string {
  const copyImage = (label: string, path: string | undefined): { label: string; src: string }[] => {
    const bytes = path === undefined ? undefined : readIfPresent(path);
    if (!bytes) return [];
    // Named by content: no id reaches a URL, and a browser never shows a stale image.
    const src = `images/${sha256(bytes).slice(0, 20)}.png`;
    writeAtomically(join(folder, src), bytes);
    return [{ label, src }];
  };
  const toCard = (preview: PreviewResult): object => ({
    ...preview,
    needsAttention: Boolean(preview.mismatch ?? preview.error),
    pictures: [
      ...copyImage("Golden", preview.status === "changed" ? preview.golden : undefined),
      ...copyImage(preview.mismatch ? "New" : "", preview.image),
      ...copyImage("Difference", preview.diff),
    ],
  });

  const groups = STATUSES.map((status) => ({
    status,
    previews: run.previews.filter((preview) => preview.status === status).map(toCard),
  })).filter(({ previews }) => previews.length > 0);
  const page = join(folder, "index.html");
  writeAtomically(page, Handlebars.compile(template)({ groups, orphans: run.orphans }));
  return page;
}
