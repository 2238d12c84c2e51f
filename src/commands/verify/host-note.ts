import { HOST } from "../../lib/image/stamp.ts";
import { otherHostOf } from "../../pipeline/judge/allowance.ts";
import type { Verdict } from "../../pipeline/judge/judge.ts";
import type { StoredImage } from "../../pipeline/judge/stored-image.ts";
import type { Settings } from "../../schema/settings/settings.ts";

/** Tells the user when a golden that changed was recorded on another kind of machine. */
export function withHostNote(verdict: Verdict, golden: StoredImage, { goldensPerHost }: Settings): Verdict {
  if (verdict.status !== "changed") return verdict;
  const host = otherHostOf(golden);
  if (host === undefined) return verdict;

  const sentences = [
    verdict.message,
    `The golden was recorded on ${host} and this is ${HOST}, which may draw differently.`,
  ];
  if (!goldensPerHost) sentences.push('Set "goldensPerHost": true in composeproof.json to keep goldens for each.');
  return { ...verdict, message: sentences.join(" ") };
}
