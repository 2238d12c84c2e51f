// Comparing a rendered preview with a PNG that is not its own golden.
import { readFileSync } from "node:fs";
import { basename, extname, join } from "node:path";
import { describeChange } from "../../features/a11y/describe.ts";
import { changedRegions } from "../../features/report/regions.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { writeAtomically, writeDurably } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { decodePng, encodePng } from "../../lib/image/png.ts";
import { compareBitmaps, paintDifference } from "../../pipeline/judge/compare.ts";
import { projectOutputDir } from "../../pipeline/store/locations.ts";
import { decodeStored, readStoredImage } from "../../pipeline/store/stored-image.ts";
import type { PreviewResult } from "../../schema/results/results.ts";
import type { Element } from "../../schema/wire/semantics.ts";

export interface FileComparison {
  file: string;
  /** `record` writes the file only if there is none, and `update` always. */
  mode: "verify" | "record" | "update";
  /** The share of the pixels that may differ. */
  tolerance?: number;
}

export function refuseOtherThanPng(file: string): void {
  if (extname(file).toLowerCase() === ".png") return;
  throw new RunError(ExitCode.usage, `${file} cannot be a golden.`, "Give a file whose name ends in .png.");
}

/** `verified` has the image. What it says of its own golden is replaced. */
export async function compareWithFile(
  root: string,
  verified: PreviewResult,
  { file, mode, tolerance }: FileComparison,
  semantics: () => Promise<Element[] | undefined>,
): Promise<PreviewResult> {
  const { mismatch, tolerated, diff: ownDiff, goldenFile, ...rest } = verified;
  if (rest.image === undefined) return verified;
  const preview = { ...rest, golden: file };
  const png = readFileSync(rest.image);
  const stored = readStoredImage(file);
  if (mode === "update" || (mode === "record" && stored.state === "missing")) {
    writeDurably(file, png);
    return { ...preview, status: "recorded", image: file };
  }

  const fault = (message: string) => ({ message, accept: "cp_diff with mode update" });
  if (stored.state === "missing") return { ...preview, status: "missing", mismatch: fault(`There is no ${file}.`) };
  const golden = stored.state === "present" ? decodeStored(stored.bytes) : stored;
  if ("reason" in golden) return { ...preview, status: "unreadable", mismatch: fault(golden.reason) };

  const fresh = { ...decodePng(png), frameCount: preview.frames };
  const limits = tolerance ? { ratio: tolerance } : {};
  const { verdict, message, changedPixels, mask } = compareBitmaps(golden, fresh, limits);
  if (verdict === "equal") return { ...preview, status: "matched" };
  if (verdict === "tolerated") return { ...preview, status: "matched", tolerated: { message, changedPixels } };

  const diff = join(projectOutputDir(root), "diff", sha256(file).slice(0, 8), basename(rest.image));
  writeAtomically(diff, encodePng(paintDifference(golden, mask)));
  // An animation's semantics are those of one frame, which need not be the one that changed.
  const roots = preview.frames === undefined ? await semantics() : undefined;
  const elements = roots && describeChange(roots, changedRegions([golden], [fresh]));
  const words = elements ? `${message} ${elements}` : message;
  return { ...preview, status: "changed", diff, mismatch: { ...fault(words), changedPixels } };
}
