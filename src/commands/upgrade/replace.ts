import { readFileSync, rmSync } from "node:fs";
import { NEWEST_EDITION } from "../../pipeline/model/editions.ts";
import { markEdition } from "../../pipeline/store/edition-marker.ts";
import { writeGolden } from "../../pipeline/store/image-files.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import type { ComparedFolder } from "./compare.ts";

/** A golden whose pixels are the same in both editions is left alone, byte for byte. */
export function replaceGoldens({ folder, previews, superseded }: ComparedFolder): PreviewResult[] {
  markEdition(folder, NEWEST_EDITION);
  const results = previews.map(accept);
  for (const golden of superseded) rmSync(golden);
  return results;
}

function accept(preview: PreviewResult): PreviewResult {
  if (preview.status !== "changed" && preview.status !== "missing") return preview;
  writeGolden(preview.golden, readFileSync(preview.image));
  const { mismatch: _mismatch, diff: _diff, previous: _previous, ...rest } = preview;
  return { ...rest, status: "recorded", image: preview.golden };
}
