// The parts of PNG that our own writer and reader share.

export const COLOR_TYPE = { rgb: 2, palette: 3, rgba: 6 };
export const FILTER = { none: 0, up: 2, paeth: 4 };
export const BIT_DEPTH = 8;
/** Offsets in the header's data. */
export const HEADER = { depth: 8, colorType: 9, interlace: 12 };

/** The Paeth predictor: of a sample's three neighbours, the one that is nearest to their gradient. */
export function paeth(left: number, up: number, corner: number): number {
  const toLeft = Math.abs(up - corner);
  const toUp = Math.abs(left - corner);
  const toCorner = Math.abs(left + up - 2 * corner);
  if (toLeft <= toUp && toLeft <= toCorner) return left;
  return toUp <= toCorner ? up : corner;
}
