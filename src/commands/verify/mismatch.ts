// What a person is told of an image that is not its golden.
import { describeChange } from "../../features/a11y/describe.ts";
import { changedRegions } from "../../features/report/regions.ts";
import type { Bitmap } from "../../lib/image/bitmap.ts";
import { HOST, readStamp } from "../../lib/image/stamp.ts";
import type { Difference } from "../../pipeline/judge/compare.ts";
import type { Comparison } from "../../pipeline/render/render.ts";
import type { StoredImage } from "../../pipeline/store/stored-image.ts";
import type { Settings } from "../../schema/settings/settings.ts";

export function explainChange(
  { message }: Difference,
  comparison: Comparison,
  golden: Bitmap,
  settings: Settings,
): string {
  return message + elementsNote(comparison, golden) + otherHostNote(comparison.stored, settings);
}

function elementsNote({ preview, fresh, inspection }: Comparison, golden: Bitmap): string {
  // An animation's semantics are those of one frame, which need not be the one that changed.
  if (!fresh || !inspection || preview.capture?.request.animation) return "";
  const sentence = describeChange(inspection.roots, changedRegions([golden], [fresh]));
  return sentence ? ` ${sentence}` : "";
}

function otherHostNote(stored: StoredImage, { goldensPerHost }: Settings): string {
  const host = stored.state === "present" ? readStamp(stored.bytes)?.host : undefined;
  if (host === undefined || host === HOST) return "";
  const hosts = ` The golden was recorded on ${host} and this is ${HOST}, which may draw differently.`;
  return goldensPerHost ? hosts : `${hosts} Set "goldensPerHost": true in composeproof.json to keep goldens for each.`;
}
