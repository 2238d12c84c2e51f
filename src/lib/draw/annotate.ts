import type { Bitmap } from "../image/bitmap.ts";
import { onBackdrop } from "./backdrop.ts";
import { wrap } from "./lines.ts";
import { type Picture, shrinkToFit } from "./scale.ts";
import { image, rasterize, shape, text } from "./svg.ts";

export interface Mark {
  bounds: { x: number; y: number; width: number; height: number };
  level: "error" | "warning";
  title: string;
  paragraphs: string[];
}

interface Point {
  x: number;
  y: number;
}

// Lengths are in dp, so that the marks are in proportion to the UI.
const MARGIN = 24;
const RADIUS = 9;
const FONT_SIZE = 12;
const LINE_HEIGHT = 16;
const LEGEND_WIDTH = 340;
const INDENT = 26;
const MAX_LEGEND_ENTRIES = 40;
const MAX_SIDE_PIXELS = 8192;
const COLOURS = { error: "#c5162b", warning: "#9a5b00" };

/** The image with a frame and a numbered badge on each mark. The legend goes beside a tall image and below a wide one. */
export function annotate(source: Bitmap, marks: Mark[], density: number): Promise<Picture> {
  const picture = shrinkToFit(source, { width: MAX_SIDE_PIXELS, height: MAX_SIDE_PIXELS });
  const unit = Math.min(3, Math.max(1.5, density));
  const toDp = picture.height / source.height / unit;
  const [width, height] = [picture.width / unit, picture.height / unit];
  const isBeside = height > width;
  const legendWidth = isBeside ? LEGEND_WIDTH : Math.max(LEGEND_WIDTH, width);
  const legend = drawLegend(marks, legendWidth);
  const at = isBeside ? { x: width + MARGIN, y: 0 } : { x: 0, y: height + MARGIN };

  const edge = shape("rect", { width, height, fill: "none", stroke: "#c4c6d0", "stroke-width": 0.5 });
  const placedLegend = shape("g", { transform: `translate(${at.x} ${at.y})` }, legend.shapes.join(""));
  const overlay = [edge, ...drawMarks(marks, toDp), placedLegend].join("");
  const margin = Math.round(MARGIN * unit);
  const size = {
    width: Math.ceil((at.x + legendWidth) * unit) + 2 * margin,
    height: Math.ceil(Math.max(height, at.y + legend.height) * unit) + 2 * margin,
  };
  const transform = `translate(${margin} ${margin}) scale(${unit})`;
  return rasterize(size, [image(onBackdrop(picture), margin, margin), shape("g", { transform }, overlay)]);
}

function drawMarks(marks: Mark[], toDp: number): string[] {
  const frames: string[] = [];
  const badges: string[] = [];
  const taken: Point[] = [];
  for (const [index, { bounds, level }] of marks.entries()) {
    const box = { x: bounds.x * toDp, y: bounds.y * toDp, width: bounds.width * toDp, height: bounds.height * toDp };
    frames.push(shape("rect", { ...box, fill: "none", stroke: "white", "stroke-width": 3 }));
    frames.push(shape("rect", { ...box, fill: "none", stroke: COLOURS[level], "stroke-width": 1.5 }));
    // Outside the corner, so that it hides little of the element, and beside any badge that is there already.
    const centre = { x: Math.max(0, box.x) - RADIUS * 0.7, y: Math.max(0, box.y) - RADIUS * 0.4 };
    while (taken.some(({ x, y }) => Math.hypot(x - centre.x, y - centre.y) < 2 * RADIUS)) centre.x += RADIUS / 2;
    taken.push(centre);
    badges.push(badge(index + 1, level, centre));
  }
  return [...frames, ...badges];
}

function drawLegend(marks: Mark[], width: number): { shapes: string[]; height: number } {
  const shapes: string[] = [];
  let top = 0;
  const write = (words: string, style: Record<string, string | number>): void => {
    for (const line of wrap(words, (width - INDENT) / FONT_SIZE)) {
      shapes.push(text(line, { x: INDENT, y: top + FONT_SIZE + 1, "font-size": FONT_SIZE, ...style }));
      top += LINE_HEIGHT;
    }
  };
  for (const [index, { level, title, paragraphs }] of marks.slice(0, MAX_LEGEND_ENTRIES).entries()) {
    shapes.push(badge(index + 1, level, { x: RADIUS, y: top + RADIUS }));
    write(title, { fill: COLOURS[level], "font-weight": 700 });
    for (const paragraph of paragraphs) write(paragraph, { fill: "#1b1b1f" });
    top += LINE_HEIGHT / 2;
  }
  if (marks.length > MAX_LEGEND_ENTRIES) write(`And ${marks.length - MAX_LEGEND_ENTRIES} more.`, { fill: "#1b1b1f" });
  return { shapes, height: top };
}

function badge(number: number, level: Mark["level"], { x, y }: Point): string {
  const disc = shape("circle", { cx: x, cy: y, r: RADIUS, fill: COLOURS[level], stroke: "white", "stroke-width": 1 });
  const style = { fill: "white", "font-size": number < 100 ? 11 : 8, "font-weight": 700, "text-anchor": "middle" };
  return disc + text(String(number), { x, y: y + 4, ...style });
}
