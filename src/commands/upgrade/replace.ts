import { readFileSync } from "node:fs";
import { NEWEST_EDITION } from "../../pipeline/model/editions.ts";
import { markEdition } from "../../pipeline/store/edition-marker.ts";
import { writeGolden } from "../../pipeline/store/image-files.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import type { ComparedFolder } from "./compare.ts";

/** A golden whose pixels are the same in both editions is left alone, byte for byte. */
export function replaceGoldens({ folder, previews }: ComparedFolder): PreviewResult[] {
  markEdition(folder, NEWEST_EDITION);
  return previews.map((preview) => {
    if (preview.status !== "changed") return preview;
    const { mismatch: _mismatch, diff: _diff, ...rest } = preview;
    writeGolden(preview.golden, readFileSync(preview.image));
    return { ...rest, status: "recorded", image: preview.golden };
  });
}
