// Reads glyphs with HarfBuzz. As WebAssembly, it computes the same numbers on every system and CPU.
import { Blob, Face, Font, Variation } from "harfbuzzjs";
import type { Size } from "../draw/scale.ts";
import { rasterizeTransparent, shape } from "../draw/svg.ts";
import { type BitmapGlyph, bitmapGlyph } from "./bitmaps.ts";
import { paintAsSvg } from "./color-glyph.ts";
import type { Variations } from "./instance.ts";
import { concat, type Matrix, svgTransform } from "./matrix.ts";
import { readTables, type Tables } from "./tables.ts";

/** In ems, with y growing downwards. */
export interface Outline {
  /** SVG's letters M, L, Q, C and Z. */
  verbs: string;
  points: number[];
  advance: number;
  /** Whether it is drawn with `picture`, and not as this outline. */
  isColored: boolean;
}

/** In pixels from the glyph's origin. */
export interface GlyphPicture {
  png: Buffer;
  left: number;
  top: number;
}

type Box = BitmapGlyph["box"];

/** It holds a copy of the file, which all variations of the font share. */
export interface OpenFace {
  face: Face;
  tables: Tables;
}

export function openFace(file: Buffer, index: number): OpenFace {
  return { face: new Face(new Blob(file), index), tables: readTables(file, index) };
}

export class Glyphs {
  private readonly font: Font;
  private readonly face: Face;
  private readonly tables: Tables;

  constructor({ face, tables }: OpenFace, variations: Variations) {
    this.tables = tables;
    this.face = face;
    this.font = new Font(this.face);
    this.font.setVariations(Object.entries(variations).map(([tag, value]) => new Variation(tag, value)));
  }

  /** In the font's units. */
  advance(glyph: number): number {
    return this.font.glyphHAdvance(glyph);
  }

  outline(glyph: number): Outline {
    const { upem } = this.face;
    const commands = this.font.glyphToJson(glyph);
    const coordinates = commands.flatMap(({ values }) => values);
    return {
      verbs: commands.map(({ type }) => type).join(""),
      points: coordinates.map((units, position) => (position % 2 === 0 ? units : -units) / upem),
      advance: this.advance(glyph) / upem,
      isColored: this.isPainted(glyph) || bitmapGlyph(this.tables, glyph) !== undefined,
    };
  }

  /** `foreground` is the text's colour as 0xRRGGBB, which parts of a glyph may take. */
  async picture(glyph: number, pixelsPerEm: number, foreground: number): Promise<GlyphPicture> {
    const bitmap = this.isPainted(glyph) ? undefined : bitmapGlyph(this.tables, glyph);
    const { left, top, size } = pixelsAround(bitmap?.box ?? this.boxOf(glyph), pixelsPerEm);
    const scale = pixelsPerEm / this.face.upem;
    const svg = bitmap
      ? bitmapAsSvg(bitmap, [pixelsPerEm, 0, 0, pixelsPerEm, -left, -top])
      : paintAsSvg(this.font, glyph, foreground, size, [scale, 0, 0, -scale, -left, -top]);
    return { png: await rasterizeTransparent(size, svg), left, top };
  }

  private isPainted(glyph: number): boolean {
    return this.face.glyphHasColorPaint(glyph) || this.face.getGlyphColorLayers(glyph).length > 0;
  }

  private boxOf(glyph: number): Box {
    const { upem } = this.face;
    const { xBearing = 0, yBearing = 0, width = 0, height = 0 } = this.font.glyphExtents(glyph) ?? {};
    return { x: xBearing / upem, y: -yBearing / upem, width: width / upem, height: -height / upem };
  }
}

/** The margin keeps the edge smooth when the picture is scaled. */
function pixelsAround({ x, y, width, height }: Box, pixelsPerEm: number): { left: number; top: number; size: Size } {
  const [left, top] = [Math.floor(x * pixelsPerEm) - 1, Math.floor(y * pixelsPerEm) - 1];
  const [right, bottom] = [Math.ceil((x + width) * pixelsPerEm) + 1, Math.ceil((y + height) * pixelsPerEm) + 1];
  return { left, top, size: { width: right - left, height: bottom - top } };
}

function bitmapAsSvg({ png, box }: BitmapGlyph, matrix: Matrix): string {
  // resvg rounds an image's size before it applies the transform, so the size cannot be in ems.
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const transform = svgTransform(concat(matrix, [box.width / width, 0, 0, box.height / height, box.x, box.y]));
  return shape("image", { width, height, transform, href: `data:image/png;base64,${png.toString("base64")}` });
}
