import { join } from "node:path";
import { writeAtomically } from "../../lib/files.ts";
import type { Bitmap } from "../../lib/image/bitmap.ts";
import { encodePng } from "../../lib/image/png.ts";
import type { Batch } from "../batches.ts";
import type { StoredImage } from "../judge/stored-image.ts";
import type { Shot } from "../plan/shot.ts";
import { outputDir } from "../write/output-files.ts";

/** Saves the moment at which a step failed, and returns its path. With no fresh pixels, it looks like the stored image. */
export function writeFailedStep(
  batch: Batch,
  shot: Shot,
  fresh: Bitmap | undefined,
  stored: StoredImage,
): string | undefined {
  const png = fresh ? encodePng(fresh) : stored.state === "present" && stored.bytes;
  if (!png) return undefined;
  const path = join(outputDir(batch, "failed-steps"), shot.fileName);
  writeAtomically(path, png);
  return path;
}
