import { writeAtomically } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { encodeIndexedPng } from "../../lib/image/compact-png.ts";
import { encodeStampedPng } from "../../lib/image/png.ts";
import type {
  ChangedPreview,
  MatchedPreview,
  MissingPreview,
  PreviewWithImage,
  RecordedPreview,
  RenderedPreview,
  UnreadablePreview,
} from "../../schema/results/preview.ts";
import { paintDifference } from "../judge/diff-image.ts";
import type { Verdict } from "../judge/judge.ts";
import { animationOf } from "../plan/shot-details.ts";
import type { Image } from "../render/image.ts";
import { writeGolden } from "../store/image-files.ts";
import { foldersOfPackage, type GoldenPlace } from "../store/locations.ts";
import type { OutputPaths } from "./output-files.ts";

/** Where a verdict's files go, and how to accept its image. */
export interface VerdictTarget {
  paths: Pick<OutputPaths, "image" | "diff">;
  place: GoldenPlace;
  accept(): string;
}

/** For a command that only shows images: overwrites the image from that command's last run. */
export function writeRendered(image: Image): RenderedPreview {
  const changed = image.fresh !== undefined;
  const first = image.stored.state === "missing" || undefined;
  return { ...writeImage(image, image.storedPath), status: "rendered", changed, first };
}

/** Replaces the golden that the image was rendered against. */
export function writeRecorded(image: Image<"exact">, place: GoldenPlace): RecordedPreview {
  return { ...writeImage(image, image.storedPath, writeGolden), ...place, status: "recorded" };
}

/** Writes the new image and the difference, where there are any, and never the golden. */
export function writeVerdict(
  image: Image<"exact">,
  verdict: Verdict,
  { paths, place, accept }: VerdictTarget,
): MatchedPreview | ChangedPreview | MissingPreview | UnreadablePreview {
  const preview = { ...writeImage(image, paths.image), ...place };
  if (verdict.status === "matched") return { ...preview, ...verdict };

  const goldenPixels = image.stored.state === "present" ? image.stored.pixelHash : undefined;
  const mismatch = {
    message: verdict.message,
    accept: accept(),
    goldenPixels,
    edition: image.edition,
    goldensFolder: goldensFolderOf(image, place),
  };
  if (verdict.status !== "changed") return { ...preview, status: verdict.status, mismatch };

  const { changedPixels, change, comparison } = verdict;
  writeAtomically(paths.diff, encodeIndexedPng(paintDifference(comparison.before, comparison.mask)));
  return { ...preview, status: "changed", diff: paths.diff, mismatch: { ...mismatch, changedPixels, change } };
}

/** Writes the image if it has new pixels. Otherwise the result points at the stored file. */
export function writeImage(image: Image, path: string, write = writeAtomically): PreviewWithImage {
  const { shot, stored, storedPath, pixelHash, fresh, preview } = image;
  if (fresh) {
    const png = encodeStampedPng(fresh, pixelHash, animationOf(shot));
    write(path, png);
    return { ...preview, image: path, sha256: sha256(png) };
  }
  if (stored.state !== "present") throw new Error(`The renderer sent no pixels for ${storedPath}.`);
  return { ...preview, image: storedPath, sha256: sha256(stored.bytes) };
}

/** Climbs out of the folders of the preview's package. */
function goldensFolderOf({ shot }: Image, { goldenFile }: GoldenPlace): string | undefined {
  const depth = foldersOfPackage(shot.rules.settings, shot.function.declaration.packageName).length;
  return depth > 0
    ? goldenFile
        ?.split("/")
        .slice(0, -1 - depth)
        .join("/")
    : undefined;
}
