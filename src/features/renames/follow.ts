// Gives each preview with no golden the orphan that it continues, and a comparison with it.
import { basename } from "node:path";
import { writeAtomically } from "../../lib/files.ts";
import { encodeIndexedPng } from "../../lib/image/compact-png.ts";
import { readImageFileOrNothing } from "../../lib/image/image-file.ts";
import type { Batch } from "../../pipeline/batches.ts";
import { describeDifference } from "../../pipeline/judge/change.ts";
import { compareBitmaps } from "../../pipeline/judge/compare.ts";
import { paintDifference } from "../../pipeline/judge/diff-image.ts";
import { mayBeOfFunction } from "../../pipeline/plan/golden-names.ts";
import { readablePartOf } from "../../pipeline/plan/ids.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { screenOf } from "../../pipeline/plan/shot-details.ts";
import { decodeImageAt, pixelsAt } from "../../pipeline/store/image-files.ts";
import type { FormerPreview, MissingPreview } from "../../schema/results/preview.ts";
import { type Candidate, lazySketch } from "./candidates.ts";
import { changesSince } from "./changes.ts";
import { type FormerIdentity, IdentityFinder } from "./former-identity.ts";
import { pairRenames } from "./pairing.ts";

/** A golden that no preview has. */
export interface Leftover extends Pick<FormerPreview, "module" | "platform" | "goldenFile"> {
  golden: string;
  /** Its id and arguments, where an earlier run has told them. */
  identity?: FormerIdentity;
}

/** A preview that has no golden. */
export interface Newcomer {
  shot: Shot;
  /** Absent if this run made no image of it. It still competes for an orphan. */
  rendered?: { preview: MissingPreview; diffPath: string };
}

export interface Followed {
  /** The previews that continue an orphan, each by the result that it replaces. */
  renamed: Map<unknown, MissingPreview>;
  /** The leftovers that no preview continues. */
  deleted: FormerPreview[];
}

export function followRenames(batches: Batch[], leftovers: Leftover[], newcomers: Newcomer[]): Followed {
  const readable = leftovers.flatMap((leftover) => {
    const goldenPixels = pixelsAt(leftover.golden);
    return goldenPixels === undefined ? [] : [{ ...leftover, goldenPixels }];
  });
  const pairs = pairRenames(orphanCandidates(batches, readable), newcomers.map(newcomerCandidate));
  const finder = new IdentityFinder(batches.flatMap(({ all }) => all));
  const formerOf = ({ identity, ...leftover }: (typeof readable)[number], successor?: Shot): FormerPreview => {
    const name = basename(leftover.golden);
    return { id: readablePartOf(name).text, ...(identity ?? finder.find(name, successor)), ...leftover };
  };

  const renamed = new Map<unknown, MissingPreview>();
  for (const [index, { shot, rendered }] of newcomers.entries()) {
    const orphan = readable[pairs[index] ?? -1];
    const continued = orphan && rendered && continuing(rendered, shot, formerOf(orphan, shot));
    if (continued) renamed.set(rendered.preview, continued);
  }
  const claimed = new Set(pairs);
  return { renamed, deleted: readable.filter((_, index) => !claimed.has(index)).map((it) => formerOf(it)) };
}

function orphanCandidates(batches: Batch[], orphans: (Leftover & { goldenPixels: string })[]): Candidate[] {
  return orphans.map(({ module, platform, golden, goldenPixels }) => {
    const name = basename(golden);
    const own = batches.find((batch) => batch.module.path === module && batch.target.platform === platform);
    const named = own?.all.filter(({ info }) => name.includes(info.function)) ?? [];
    const hasLastingFunction = named.some((shot) => mayBeOfFunction(name, shot.function.declaration));
    return {
      module,
      platform,
      name,
      pixels: goldenPixels,
      sketch: lazySketch(() => bytesAt(golden)),
      hasLastingFunction,
    };
  });
}

function newcomerCandidate({ shot, rendered }: Newcomer): Candidate {
  const { module, platform } = shot.info;
  const image = rendered?.preview.image;
  const pixels = image === undefined ? undefined : pixelsAt(image);
  return {
    module,
    platform,
    name: shot.fileName,
    pixels,
    sketch: lazySketch(() => bytesAt(image)),
    hasLastingFunction: false,
  };
}

/** Undefined if either image cannot be decoded after all. */
function continuing(
  { preview, diffPath }: NonNullable<Newcomer["rendered"]>,
  shot: Shot,
  former: FormerPreview,
): MissingPreview | undefined {
  const samePixels = pixelsAt(preview.image) === former.goldenPixels;
  const previous = { ...former, samePixels, changes: changesSince(former, shot) };
  const origin = `It was ${former.id} (${previous.changes.join("; ")}).`;
  if (samePixels) {
    const message = `There is no golden: it is renamed, with the same pixels. ${origin}`;
    return { ...preview, previous, mismatch: { ...preview.mismatch, message } };
  }

  const [before, after] = [former.golden, preview.image].map(decodeImageAt);
  if (!before || !after) return undefined;
  const { message: difference, changedPixels, mask } = compareBitmaps(before, after);
  writeAtomically(diffPath, encodeIndexedPng(paintDifference(before, mask)));
  const message = `There is no golden: it is renamed and changed. ${origin} ${difference}`;
  const mismatch = {
    ...preview.mismatch,
    message,
    changedPixels,
    change: describeDifference(before, after, screenOf(shot).dpi),
  };
  return { ...preview, previous, diff: diffPath, mismatch };
}

function bytesAt(path: string | undefined): Buffer | undefined {
  return path === undefined ? undefined : readImageFileOrNothing(path);
}
