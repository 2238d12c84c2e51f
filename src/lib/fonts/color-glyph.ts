// Turns the paint operations of a COLR glyph into SVG.
import { type Font, PaintFuncs } from "harfbuzzjs";
import type { Size } from "../draw/scale.ts";
import { shape } from "../draw/svg.ts";
import { composite } from "./composite.ts";
import { type Fill, linearFill, radialFill, solidFill, sweepFill } from "./fills.ts";
import { concat, type Matrix, svgTransform } from "./matrix.ts";

/** An open transform, clip or group. */
interface Layer {
  content: string;
  attributes: Record<string, string>;
  matrix: Matrix;
}

/** Each shape carries its whole transform, so that a fill need cover only the picture. resvg drops far larger ones. */
class Drawing {
  private readonly outer: Layer[] = [];
  private layer: Layer;
  private ids = 0;

  constructor(
    private readonly size: Size,
    matrix: Matrix,
  ) {
    this.layer = { content: "", attributes: {}, matrix };
  }

  get content(): string {
    return this.layer.content;
  }

  open(attributes: Layer["attributes"] = {}, matrix = this.layer.matrix): void {
    this.outer.push(this.layer);
    this.layer = { content: "", attributes, matrix };
  }

  openTransform(matrix: Matrix): void {
    this.open({}, concat(this.layer.matrix, matrix));
  }

  openClip(path: string): void {
    const id = this.newId();
    this.layer.content += shape(
      "clipPath",
      { id },
      shape("path", { d: path, transform: svgTransform(this.layer.matrix) }),
    );
    this.open({ "clip-path": `url(#${id})` });
  }

  close(): void {
    const { attributes, content } = this.pop();
    this.layer.content += shape("g", attributes, content);
  }

  closeGroup(mode: number): void {
    const source = this.pop().content;
    this.layer.content = composite(this.layer.content, source, mode, () => this.newId());
  }

  fill(fill: Fill): void {
    this.layer.content += fill({ id: this.newId(), matrix: this.layer.matrix, size: this.size });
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
export function paintAsSvg(font: Font, glyph: number, foreground: number, size: Size, matrix: Matrix): string {
  sharedFuncs ??= paintFuncs();
  const color = {
    red: (foreground >> 16) & 0xff,
    green: (foreground >> 8) & 0xff,
    blue: foreground & 0xff,
    alpha: 0xff,
  };
  const drawing = new Drawing(size, matrix);
  font.paintGlyph(glyph, sharedFuncs, drawing, 0, color);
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
  funcs.setPushGroupFunc((data) => on(data).open());
  funcs.setPopGroupFunc((mode, data) => on(data).closeGroup(mode));
  funcs.setColorFunc((_isForeground, color, data) => on(data).fill(solidFill(color)));
  funcs.setLinearGradientFunc((line, x0, y0, x1, y1, x2, y2, data) => {
    on(data).fill(linearFill(line, { x: x0, y: y0 }, { x: x1, y: y1 }, { x: x2, y: y2 }));
  });
  funcs.setRadialGradientFunc((line, x0, y0, r0, x1, y1, r1, data) => {
    on(data).fill(radialFill(line, { x: x0, y: y0, r: r0 }, { x: x1, y: y1, r: r1 }));
  });
  funcs.setSweepGradientFunc((line, x, y, start, end, data) => on(data).fill(sweepFill(line, { x, y }, start, end)));
  return funcs;
}
