import { writeAtomically } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { encodeStampedPng } from "../../lib/image/png.ts";
import type { Verdict } from "../judge/results.ts";
import type { Comparison } from "../render/render.ts";

/** The verdict of a command that only looks: the image takes the place of that of its last run. */
export function keepRendered(comparison: Comparison): Verdict {
  const changed = comparison.fresh !== undefined;
  return { status: "rendered", ...keepImage(comparison, comparison.storedPath), changed };
}

/** Writes the new pixels to `path`, if there are any. Returns the file that now shows the preview. */
export function keepImage(
  comparison: Comparison,
  path: string,
  write = writeAtomically,
): { image: string; sha256: string } {
  const { preview, stored, storedPath, pixelHash, fresh } = comparison;
  if (fresh) {
    const png = encodeStampedPng(fresh, pixelHash, preview.capture?.request.animation);
    write(path, png);
    return { image: path, sha256: sha256(png) };
  }
  if (stored.state !== "present") throw new Error(`The renderer sent no pixels for ${storedPath}.`);
  return { image: storedPath, sha256: sha256(stored.bytes) };
}
