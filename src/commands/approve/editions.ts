import { ExitCode, RunError } from "../../lib/errors.ts";
import { type Edition, FIRST_EDITION, isEdition } from "../../pipeline/model/editions.ts";
import { editionIn, markEdition } from "../../pipeline/store/edition-marker.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";

interface Approval {
  preview: ReportedPreview;
  /** The folder whose marker applies to its golden. */
  folder: string;
}

/** Marks each empty folder with the edition of its new images. Unless forced, it refuses an image of another one. */
export function matchEditions(approvals: Approval[], force: boolean): void {
  const editions = new Map<string, Edition>();
  for (const { preview, folder } of approvals) {
    const ofImage = preview.mismatch?.edition ?? FIRST_EDITION;
    if (!isEdition(ofImage)) throw refusal(preview, "this ComposeProof does not know it", "Update ComposeProof.");
    const ofFolder = editions.get(folder) ?? editionIn(folder) ?? ofImage;
    if (ofFolder !== ofImage && !force) {
      throw refusal(preview, `the goldens are of edition ${ofFolder}`, "Verify again and approve that run.");
    }
    editions.set(folder, ofFolder);
  }
  for (const [folder, edition] of editions) markEdition(folder, edition);
}

function refusal({ id, mismatch }: ReportedPreview, conflict: string, hint: string): RunError {
  const image = `the new image of ${id} is of edition ${mismatch?.edition ?? FIRST_EDITION}`;
  return new RunError(ExitCode.environment, `Nothing was approved: ${image}, and ${conflict}.`, hint);
}
