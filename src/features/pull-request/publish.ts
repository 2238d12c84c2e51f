// Puts what a reviewer must see, and an approval must take, into an image store.
import { mkdtempSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { discardFolder, writeAtomically } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { mapValues } from "../../lib/lists.ts";
import type { FormerPreview, ReportedPreview } from "../../schema/results/preview.ts";
import { isApprovable } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { code, link, list, pictureTable } from "../ci/markdown.ts";
import { summaryMarkdown } from "../ci/summary.ts";
import { labelOf, problemOf } from "../ci/wording.ts";
import { BUNDLE_FILE, bundleOf, writeBundle } from "../report/bundle.ts";
import { ImageSet } from "../report/image-set.ts";
import { withPortablePaths } from "../report/rewrite.ts";
import { writeReport } from "../report/write.ts";
import { closeUps } from "./close-ups.ts";
import { type ImageStore, pathOf, type Slot } from "./image-store.ts";

export interface Published {
  markdown: string;
  /** The hash of the stored report, which has the hash of each image. */
  digest: string;
}

/** The part of a run that an approval acts on. */
export function changesOf({ previews, deleted, project }: ReportedRun): ReportedRun {
  return { schema: 1, previews: previews.filter(isApprovable), deleted, project };
}

export function hasChanges({ previews, deleted }: ReportedRun): boolean {
  return previews.some(isApprovable) || Boolean(deleted?.length);
}

export async function publish(
  run: ReportedRun,
  root: string,
  store: ImageStore,
  slot: Slot,
  howToApprove: string,
): Promise<Published> {
  const folder = mkdtempSync(join(tmpdir(), "composeproof-"));
  try {
    await writeChanges(changesOf(run), root, folder, store);
    const pictures = new ImageSet();
    const urlOf = (png: Buffer): string => store.imageUrl(`${pathOf(slot)}/${pictures.addBytes(png)?.name}`);
    const advice = `${link("See every change", store.pageUrl(`${pathOf(slot)}/${store.listing}`))}. ${howToApprove}`;
    // Only the messages are made portable. The pictures are read from the paths.
    const markdown = summaryMarkdown(
      withPortablePaths(run, root, (path) => path),
      {
        advice,
        picturesOf: (preview) => mapValues(closeUps(...beforeAndAfter(preview)), urlOf),
      },
    );
    pictures.copyTo(folder);
    await store.put(slot, folder);
    return { markdown, digest: sha256(readFileSync(join(folder, BUNDLE_FILE))) };
  } finally {
    discardFolder(folder);
  }
}

async function writeChanges(
  changes: ReportedRun,
  root: string,
  folder: string,
  { listing }: ImageStore,
): Promise<void> {
  if (listing === "index.html") return void (await writeReport(changes, { root, folder, history: "failures" }));
  const bundle = bundleOf(changes, root);
  writeBundle(bundle, folder);
  writeAtomically(join(folder, listing), listingOf(bundle.run));
}

/** Every change with its whole images, which lie beside this file. */
function listingOf({ previews, deleted = [] }: ReportedRun): string {
  const tableOf = (preview: ReportedPreview | FormerPreview): string[] => {
    const [before, after] = beforeAndAfter(preview);
    const diff = "diff" in preview ? preview.diff : undefined;
    const pictures = {
      ...(before && before !== after && { Before: before }),
      ...(after && { After: after }),
      ...(diff && { Difference: diff }),
    };
    return Object.keys(pictures).length > 0 ? [pictureTable(pictures)] : [];
  };
  const blocks = [
    ...previews.flatMap((it) => [
      ...list([`**${labelOf(it)}** ${code(it.id)}: ${code(problemOf(it))}`]),
      ...tableOf(it),
    ]),
    ...deleted.flatMap((it) => [...list([`**deleted** ${code(it.id)}`]), ...tableOf(it)]),
  ];
  return `# Every change\n\n${blocks.join("\n\n")}\n`;
}

function beforeAndAfter(
  preview: ReportedPreview | FormerPreview,
): [before: string | undefined, after: string | undefined] {
  if (!("status" in preview)) return [preview.golden, undefined];
  return [preview.status === "changed" ? preview.golden : preview.previous?.golden, preview.image];
}
