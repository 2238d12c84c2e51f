// Finds the changed regions to outline. The engine does this, since a page opened from disk cannot read its images'
// pixels.
import { type Band, type Bitmap, bandsOf, pixelRow, pixelWords, type Region } from "./bitmap.ts";

const FIRST_CELL_SIZE = 16;
const MAX_REGIONS = 40;
const NO_FRAME: Bitmap = { width: 0, height: 0, data: Buffer.alloc(0) };

interface Box {
  left: number;
  top: number;
  right: number;
  bottom: number;
}

/** Boxes around the pixels that differ in any frame, top first. Changes that lie close together share a box. */
export function changedRegions(before: Bitmap[], after: Bitmap[]): Region[] {
  // Scattered changes are grouped more and more coarsely, until a person can step through them.
  for (let cellSize = FIRST_CELL_SIZE; ; cellSize *= 4) {
    const cells = new Cells(cellSize);
    for (let frame = 0; frame < Math.max(before.length, after.length); frame++) {
      markChanges(before[frame] ?? NO_FRAME, after[frame] ?? NO_FRAME, cells);
    }
    const boxes = cells.joinNeighbours();
    if (boxes.length <= MAX_REGIONS) return boxes.map(toRegion).sort((a, b) => a.y - b.y || a.x - b.x);
  }
}

function markChanges(before: Bitmap, after: Bitmap, cells: Cells): void {
  for (const band of bandsOf(before, after)) {
    const [was, now] = [pixelRow(before, band.top), pixelRow(after, band.top)];
    if (!was.equals(now)) markBand(pixelWords(was), pixelWords(now), band, cells);
  }
}

/** Marks only the first and the last change in each cell, which give the same box as all of them. */
function markBand(was: Int32Array, now: Int32Array, band: Band, cells: Cells): void {
  const shared = Math.min(was.length, now.length);
  const width = Math.max(was.length, now.length);
  for (let x = 0; x < width; x++) {
    if (x < shared && was[x] === now[x]) continue;
    const cellEnd = Math.min(width, cells.endOfCell(x)) - 1;
    let last = cellEnd;
    while (last < shared && was[last] === now[last]) last--;
    for (let y = band.top; y < band.bottom; y = cells.endOfCell(y)) {
      cells.mark(x, y);
      cells.mark(last, Math.min(band.bottom, cells.endOfCell(y)) - 1);
    }
    x = cellEnd;
  }
}

/** A grid over the image. Each cell holds the box of its changed pixels. */
class Cells {
  private static readonly COLUMNS = 1 << 16;
  private readonly boxes = new Map<number, Box>();

  constructor(private readonly size: number) {}

  /** Where the next cell starts, on either axis. */
  endOfCell(position: number): number {
    return (Math.floor(position / this.size) + 1) * this.size;
  }

  mark(x: number, y: number): void {
    const cell = Math.floor(y / this.size) * Cells.COLUMNS + Math.floor(x / this.size);
    const box = this.boxes.get(cell);
    if (box) include(box, x, y);
    else this.boxes.set(cell, { left: x, top: y, right: x, bottom: y });
  }

  /** Merges the boxes of adjacent cells, and empties the grid. */
  joinNeighbours(): Box[] {
    const steps = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => row * Cells.COLUMNS + column));
    const joined: Box[] = [];
    for (const [first, whole] of this.boxes) {
      const pending = [first];
      for (const cell of pending) {
        const box = this.boxes.get(cell);
        if (!box) continue;
        this.boxes.delete(cell);
        include(whole, box.left, box.top);
        include(whole, box.right, box.bottom);
        pending.push(...steps.map((step) => cell + step));
      }
      joined.push(whole);
    }
    return joined;
  }
}

function include(box: Box, x: number, y: number): void {
  box.left = Math.min(box.left, x);
  box.right = Math.max(box.right, x);
  box.top = Math.min(box.top, y);
  box.bottom = Math.max(box.bottom, y);
}

function toRegion({ left, top, right, bottom }: Box): Region {
  return { x: left, y: top, width: right - left + 1, height: bottom - top + 1 };
}
