import { HOST, readStamp } from "../../lib/image/stamp.ts";
import type { Verdict } from "../../pipeline/judge/judge.ts";
import type { StoredImage } from "../../pipeline/judge/stored-image.ts";
import type { Settings } from "../../schema/settings/settings.ts";

/** Tells the user when a golden that changed was recorded on another kind of machine. */
export function withHostNote(verdict: Verdict, golden: StoredImage, { goldensPerHost }: Settings): Verdict {
  if (verdict.status !== "changed" || golden.state !== "present") return verdict;
  const host = readStamp(golden.bytes)?.host;
  if (host === undefined || host === HOST) return verdict;

  const sentences = [
    verdict.message,
    `The golden was recorded on ${host} and this is ${HOST}, which may draw differently.`,
  ];
  if (!goldensPerHost) sentences.push('Set "goldensPerHost": true in composeproof.json to keep goldens for each.');
  return { ...verdict, message: sentences.join(" ") };
}
