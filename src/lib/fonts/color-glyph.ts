// Turns the paint operations of a colour glyph (COLR, CBDT or sbix) into SVG.
import { type Font, type GlyphExtents, PaintFuncs } from "harfbuzzjs";
import { shape } from "../draw/svg.ts";
import { composite } from "./composite.ts";
import { type Fill, linearFill, radialFill, solidFill, sweepFill } from "./fills.ts";

type Matrix = [xx: number, yx: number, xy: number, yy: number, dx: number, dy: number];

/** An open transform, clip or group. */
interface Layer {
  content: string;
  attributes: Record<string, string>;
}

class Drawing {
  private readonly outer: Layer[] = [];
  private layer: Layer = { content: "", attributes: {} };
  private ids = 0;

  get content(): string {
    return this.layer.content;
  }

  open(attributes: Layer["attributes"]): void {
    this.outer.push(this.layer);
    this.layer = { content: "", attributes };
  }

  openTransform(matrix: Matrix): void {
    this.open({ transform: `matrix(${matrix.join(" ")})` });
  }

  openClip(path: string): void {
    const id = this.newId();
    this.add(shape("clipPath", { id }, shape("path", { d: path })));
    this.open({ "clip-path": `url(#${id})` });
  }

  close(): void {
    const { attributes, content } = this.pop();
    this.add(shape("g", attributes, content));
  }

  closeGroup(mode: number): void {
    const source = this.pop().content;
    this.layer.content = composite(this.layer.content, source, mode, () => this.newId());
  }

  fill(fill: Fill): void {
    this.add(fill(this.newId()));
  }

  addPng(png: Uint8Array, { xBearing, yBearing, width, height }: GlyphExtents): void {
    const href = `data:image/png;base64,${Buffer.from(png).toString("base64")}`;
    // A font's y grows upwards, so its boxes have negative heights.
    const box = { x: xBearing, y: -yBearing, width, height: -height };
    this.add(shape("image", { ...box, href, transform: "scale(1 -1)", preserveAspectRatio: "none" }));
  }

  private add(svg: string): void {
    this.layer.content += svg;
  }

  private pop(): Layer {
    const closed = this.layer;
    this.layer = this.outer.pop() ?? closed;
    return closed;
  }

  private newId(): string {
    return `id${this.ids++}`;
  }
}

let sharedFuncs: PaintFuncs | undefined;

/** `matrix` maps the font's units to the picture's pixels. */
export function paintAsSvg(font: Font, glyph: number, foreground: number, matrix: Matrix): string {
  sharedFuncs ??= paintFuncs();
  const color = {
    red: (foreground >> 16) & 0xff,
    green: (foreground >> 8) & 0xff,
    blue: foreground & 0xff,
    alpha: 0xff,
  };
  const drawing = new Drawing();
  drawing.openTransform(matrix);
  font.paintGlyph(glyph, sharedFuncs, drawing, 0, color);
  drawing.close();
  return drawing.content;
}

function paintFuncs(): PaintFuncs {
  const on = (data: unknown): Drawing => data as Drawing;
  const funcs = new PaintFuncs();
  funcs.setPushTransformFunc((xx, yx, xy, yy, dx, dy, data) => on(data).openTransform([xx, yx, xy, yy, dx, dy]));
  funcs.setPopTransformFunc((data) => on(data).close());
  funcs.setPushClipGlyphFunc((glyph, font, data) => on(data).openClip(font.glyphToPath(glyph)));
  funcs.setPushClipRectangleFunc((x0, y0, x1, y1, data) => on(data).openClip(`M${x0} ${y0}H${x1}V${y1}H${x0}Z`));
  funcs.setPopClipFunc((data) => on(data).close());
  funcs.setPushGroupFunc((data) => on(data).open({}));
  funcs.setPopGroupFunc((mode, data) => on(data).closeGroup(mode));
  funcs.setColorFunc((_isForeground, color, data) => on(data).fill(solidFill(color)));
  funcs.setLinearGradientFunc((line, x0, y0, x1, y1, x2, y2, data) => {
    on(data).fill(linearFill(line, { x: x0, y: y0 }, { x: x1, y: y1 }, { x: x2, y: y2 }));
  });
  funcs.setRadialGradientFunc((line, x0, y0, r0, x1, y1, r1, data) => {
    on(data).fill(radialFill(line, { x: x0, y: y0, r: r0 }, { x: x1, y: y1, r: r1 }));
  });
  funcs.setSweepGradientFunc((line, x, y, start, end, data) => on(data).fill(sweepFill(line, { x, y }, start, end)));
  funcs.setImageFunc((image, _width, _height, format, extents, data) => {
    if (format !== "png " || !extents) return false;
    on(data).addPng(image, extents);
    return true;
  });
  return funcs;
}
