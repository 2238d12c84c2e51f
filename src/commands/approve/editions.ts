import { dirname } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { type Edition, FIRST_EDITION, isEdition } from "../../pipeline/model/editions.ts";
import { editionIn } from "../../pipeline/store/edition-marker.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";

/** The edition that a new image was rendered under. Throws unless it fits the goldens that it would join. */
export function editionToApprove({ id, mismatch }: ReportedPreview, golden: string): Edition {
  const edition = mismatch?.edition ?? FIRST_EDITION;
  const ofFolder = editionIn(dirname(golden));
  if (isEdition(edition) && (ofFolder ?? edition) === edition) return edition;
  const others = ofFolder === undefined ? "this ComposeProof does not know" : `the goldens are of edition ${ofFolder}`;
  const message = `Nothing was approved: the new image of ${id} is of edition ${edition}, and ${others}.`;
  throw new RunError(ExitCode.environment, message, "Verify again and approve that run.");
}
