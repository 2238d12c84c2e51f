import { readFileSync } from "node:fs";
import { type Cell, contactSheet } from "../../lib/draw/contact-sheet.ts";
import { scaleToFit } from "../../lib/draw/scale.ts";
import { sizeOfPng } from "../../lib/image/chunks.ts";
import { plural } from "../../lib/text.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { changedSinceShown } from "./first-sight.ts";
import { shortName } from "./wording.ts";

/** A phone screen stays legible at this size, for about 700 tokens. */
export const MAX_IMAGE_SIDE = 1024;
/** Models scale down any image that is larger than this. */
export const MAX_SHEET_SIDE = 1568;
export const MAX_SHEET_CELLS = 24;
const MAX_COMPARISONS = 2;

export interface CaptionedImage {
  caption: string;
  png: Buffer;
}

export function picture(label: string, path: string): CaptionedImage {
  const full = readFileSync(path);
  const { png, width, height } = scaleToFit(full, MAX_IMAGE_SIDE, { backdrop: true });
  const original = sizeOfPng(full) ?? { width, height };
  const fullSize = `${original.width}x${original.height}`;
  const size = `${width}x${height}`;
  return { png, caption: `${label}, ${size} px${size === fullSize ? "" : `, scaled from ${fullSize}`}` };
}

/** One preview's image, or a sheet of several. */
export async function pictureOrSheet(previews: ReportedPreview[], maxSide = MAX_SHEET_SIDE): Promise<CaptionedImage[]> {
  const [only] = previews;
  if (previews.length > 1) return sheet(previews, cellOf, maxSide);
  if (!only?.image) return [];
  return [picture(`${shortName(only)}${only.frames ? `, first of ${only.frames} frames` : ""}`, only.image)];
}

/** Makes a contact sheet of the first previews only, so the caller should sort the worst first. */
export async function sheet(
  previews: ReportedPreview[],
  toCell: (preview: ReportedPreview) => Cell,
  maxSide = MAX_SHEET_SIDE,
): Promise<CaptionedImage[]> {
  if (!previews.some(({ image }) => image)) return [];
  const cells = previews.slice(0, MAX_SHEET_CELLS).map(toCell);
  const { png, width, height } = await contactSheet(cells, maxSide);
  const share = `${cells.length < previews.length ? `${cells.length} of ` : ""}${plural(previews.length, "image")}`;
  return [{ png, caption: `Contact sheet of ${share}, ${width}x${height} px` }];
}

export function cellOf(preview: ReportedPreview): Cell {
  const { image, status, error, mismatch } = preview;
  const changed = changedSinceShown(preview);
  const rendered = changed ? "changed" : "unchanged";
  return {
    png: image === undefined ? undefined : readFileSync(image),
    label: shortName(preview),
    note: error?.message ?? (changed === undefined ? status : rendered),
    tone: error || mismatch ? "bad" : undefined,
  };
}

/** Golden, new and diff for the first previews that changed. With none, the images as they are. */
export async function comparisons(previews: ReportedPreview[]): Promise<CaptionedImage[]> {
  const changed = previews.filter(({ diff }) => diff).slice(0, MAX_COMPARISONS);
  if (changed.length === 0) return pictureOrSheet(previews);
  return changed.flatMap((preview) => {
    const paths = {
      Golden: preview.previous?.golden ?? preview.golden,
      New: preview.image,
      "Diff (changed pixels in red)": preview.diff,
    };
    return Object.entries(paths).flatMap(([label, path]) =>
      path ? picture(`${label}: ${shortName(preview)}`, path) : [],
    );
  });
}
