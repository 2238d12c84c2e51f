import { sizeOfPng } from "../image/chunks.ts";
import { onBackdrop } from "./backdrop.ts";
import { GAP, type Grid, planGrid } from "./grid.ts";
import { wrap } from "./lines.ts";
import { firstFrame, type Picture, type Size, scaleToFit, shrinkToFit } from "./scale.ts";
import { image, rasterize, shape, text } from "./svg.ts";

export interface Cell {
  png?: Buffer;
  label: string;
  /** Under the label, or in place of the image if there is none. */
  note?: string;
  tone?: "bad";
}

const FONT_SIZE = 13;
const LINE_HEIGHT = 16;
const PADDING = 6;
const CAPTION_LINES = 2;
const BLANK_SIZE: Size = { width: 240, height: 110 };
const COLOURS = { bad: "#b3261e", plain: "#44474e" };

/** A labelled grid, in reading order, with no side longer than `maxSide`. */
export async function contactSheet(cells: Cell[], maxSide: number): Promise<Picture> {
  if (cells.length === 0) throw new Error("A contact sheet needs at least one cell.");
  const captionLines = cells.some(({ png, note }) => png && note) ? 2 * CAPTION_LINES : CAPTION_LINES;
  const captionHeight = captionLines * LINE_HEIGHT + PADDING;
  const grid = planGrid(cells.map(sizeOf), captionHeight, maxSide);

  const shapes: string[] = [];
  let y = GAP;
  for (const [row, height] of grid.rowHeights.entries()) {
    for (const [column, cell] of cells.slice(row * grid.columns, (row + 1) * grid.columns).entries()) {
      const place = { transform: `translate(${GAP + column * (grid.cellWidth + GAP)} ${y})` };
      shapes.push(shape("g", place, drawCell(cell, grid, height).join("")));
    }
    y += height + captionHeight + GAP;
  }
  const sheet = await rasterize(grid, shapes);
  return Math.max(sheet.width, sheet.height) > maxSide ? scaleToFit(sheet.png, maxSide) : sheet;
}

/** Reads the size from the PNG header, so that only one image at a time is decoded. */
function sizeOf({ png }: Cell): Size {
  return (png && sizeOfPng(png)) ?? BLANK_SIZE;
}

function drawCell({ png, label, note = "", tone }: Cell, grid: Grid, rowHeight: number): string[] {
  const colour = COLOURS[tone ?? "plain"];
  const ems = (grid.cellWidth - 2 * PADDING) / FONT_SIZE;
  const picture = png && shrinkToFit(firstFrame(png), { width: grid.cellWidth, height: grid.pictureHeight });
  const { width, height } = picture ?? { width: grid.cellWidth, height: Math.min(rowHeight, BLANK_SIZE.height) };
  const border = { stroke: tone ? colour : "#c4c6d0", "stroke-width": 2, fill: "#f7f7f9" };
  const frame = shape("rect", { x: -1, y: -1, width: width + 2, height: height + 2, ...border });

  const labelLines = wrap(label, ems, CAPTION_LINES);
  const caption = paragraph(labelLines, 0, height + PADDING, { fill: tone ? colour : "#1b1b1f", "font-weight": 700 });
  if (!picture) {
    const noteLines = wrap(note, ems, Math.floor((height - PADDING) / LINE_HEIGHT));
    return [frame, ...paragraph(noteLines, PADDING, PADDING, { fill: colour }), ...caption];
  }
  const noteTop = height + PADDING + labelLines.length * LINE_HEIGHT;
  const below = paragraph(wrap(note, ems, CAPTION_LINES), 0, noteTop, { fill: colour });
  return [frame, image(onBackdrop(picture), 0, 0), ...caption, ...below];
}

function paragraph(lines: string[], x: number, top: number, style: Record<string, string | number>): string[] {
  return lines.map((line, at) =>
    text(line, { x, y: top + FONT_SIZE + at * LINE_HEIGHT, "font-size": FONT_SIZE, ...style }),
  );
}
