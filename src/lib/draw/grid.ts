import { fittedSize, type Size } from "./scale.ts";

export const GAP = 12;
/** The narrowest cell in which a label is still readable. */
const MIN_CELL_WIDTH = 150;
const MIN_PICTURE_HEIGHT = 60;

export interface Grid extends Size {
  columns: number;
  cellWidth: number;
  /** The most that any picture may take. */
  pictureHeight: number;
  /** The height of the pictures in each row, without their captions. */
  rowHeights: number[];
}

/** The grid within `maxSide` that shows the pictures largest. It outgrows that only when the captions alone would. */
export function planGrid(pictures: Size[], captionHeight: number, maxSide: number): Grid {
  const mostColumns = Math.max(1, Math.min(pictures.length, Math.floor((maxSide - GAP) / (MIN_CELL_WIDTH + GAP))));
  const grids = Array.from({ length: mostColumns }, (_, at) => gridOf(pictures, at + 1, captionHeight, maxSide));
  const overflow = (grid: Grid): number => Math.max(0, grid.height - maxSide);
  const scaleOf = ({ cellWidth, pictureHeight }: Grid): number =>
    pictures.reduce((sum, { width, height }) => sum + Math.min(1, cellWidth / width, pictureHeight / height), 0);
  const longSide = ({ width, height }: Grid): number => Math.max(width, height);
  return grids.reduce((best, grid) => {
    const order = overflow(grid) - overflow(best) || scaleOf(best) - scaleOf(grid) || longSide(grid) - longSide(best);
    return order < 0 ? grid : best;
  });
}

function gridOf(pictures: Size[], columns: number, captionHeight: number, maxSide: number): Grid {
  const rows = Array.from({ length: Math.ceil(pictures.length / columns) }, (_, row) =>
    pictures.slice(row * columns, (row + 1) * columns),
  );
  const room = Math.max(1, Math.floor((maxSide - GAP) / columns) - GAP);
  const fixedHeight = GAP + rows.length * (captionHeight + GAP);
  const natural = rows.map((row) => tallest(row, { width: room, height: maxSide }));
  const limit = { width: room, height: Math.max(MIN_PICTURE_HEIGHT, fairLimit(natural, maxSide - fixedHeight)) };

  const widest = Math.max(MIN_CELL_WIDTH, ...pictures.map((picture) => fittedSize(picture, limit).width));
  const cellWidth = Math.min(room, widest);
  const rowHeights = rows.map((row) => tallest(row, limit));
  const height = rowHeights.reduce((sum, rowHeight) => sum + rowHeight, fixedHeight);
  return {
    columns,
    cellWidth,
    pictureHeight: limit.height,
    rowHeights,
    width: GAP + columns * (cellWidth + GAP),
    height,
  };
}

function tallest(pictures: Size[], limit: Size): number {
  return Math.max(...pictures.map((picture) => fittedSize(picture, limit).height));
}

/** The largest cap under which the heights add up to no more than `total`. Short rows leave their share to tall ones. */
function fairLimit(heights: number[], total: number): number {
  let left = total;
  for (const [index, height] of heights.toSorted((a, b) => a - b).entries()) {
    const share = Math.floor(left / (heights.length - index));
    if (height > share) return share;
    left -= height;
  }
  return total;
}
