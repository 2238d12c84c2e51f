import type { Bitmap, Region } from "../../lib/image/bitmap.ts";
import { changedRegions } from "../../lib/image/regions.ts";
import type { Change, Tolerated } from "../../schema/results/preview.ts";
import { describeChange } from "../../schema/semantics/describe.ts";
import { animationOf, screenOf } from "../plan/shot-details.ts";
import type { Image } from "../render/image.ts";
import { type Allowance, otherHostOf } from "./allowance.ts";
import { describeDifference } from "./change.ts";
import type { Mask } from "./changed-pixels.ts";
import { asRounding, compareBitmaps } from "./compare.ts";
import { decodeStored } from "./stored-image.ts";

export const NO_GOLDEN = "There is no golden.";

export type Verdict =
  | { status: "matched"; tolerated?: Tolerated }
  | { status: "missing" | "unreadable"; message: string }
  | { status: "changed"; message: string; changedPixels: number; change: Change; comparison: Comparison };

/** Two images that differ, and where they do. */
export interface Comparison {
  before: Bitmap;
  after: Bitmap;
  mask: Mask;
  regions: Region[];
}

/** Compares an image with the golden that it was rendered against. Every verdict comes from here. */
export function judge(image: Image<"exact">, { tolerance, hostRounding }: Allowance): Verdict {
  const { shot, stored, fresh } = image;
  if (stored.state === "missing") return { status: "missing", message: NO_GOLDEN };
  if (stored.state === "unreadable") return { status: "unreadable", message: stored.reason };
  // There are no fresh pixels only when their hash equals the golden's.
  if (!fresh) return { status: "matched" };

  const golden = decodeStored(stored.bytes);
  if ("reason" in golden) return { status: "unreadable", message: golden.reason };
  const frameCount = animationOf(shot)?.frameCount;
  const actual = { ...fresh, frameCount };
  const { verdict, message, changedPixels, mask } = compareBitmaps(golden, actual, tolerance);
  if (verdict === "equal") return { status: "matched" };
  if (verdict === "tolerated") return { status: "matched", tolerated: { message, changedPixels } };
  const otherHost = hostRounding ? otherHostOf(stored) : undefined;
  const rounding = otherHost === undefined ? undefined : asRounding(golden, actual, otherHost);
  if (rounding) return { status: "matched", tolerated: rounding };

  const regions = changedRegions([golden], [fresh]);
  const elements = changedElements(image, regions);
  const explained = elements ? `${message} ${elements}` : message;
  const change = describeDifference(golden, actual, screenOf(shot).dpi, regions);
  const comparison = { before: golden, after: fresh, mask, regions };
  return { status: "changed", message: explained, changedPixels, change, comparison };
}

function changedElements({ shot, inspection }: Image, regions: Region[]): string | undefined {
  // An animation's semantics are those of one frame, which need not be the one that changed.
  if (!inspection || animationOf(shot)) return undefined;
  return describeChange(inspection.roots, regions);
}
