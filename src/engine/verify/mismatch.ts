// What a person is told of an image that is not its golden.
import { describeChange } from "../../a11y/describe.ts";
import type { Difference } from "../../compare/compare.ts";
import type { Bitmap } from "../../image/bitmap.ts";
import { HOST, readStamp } from "../../image/stamp.ts";
import type { Settings } from "../../options/settings.ts";
import { changedRegions } from "../../report/regions.ts";
import type { StoredImage } from "../../store/stored-image.ts";
import type { Comparison } from "../pipeline/images.ts";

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
