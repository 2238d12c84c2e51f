// Reads glyphs with HarfBuzz. As WebAssembly, it computes the same numbers on every system and CPU.
import { Blob, Face, Font, Variation } from "harfbuzzjs";
import { rasterizeTransparent } from "../draw/svg.ts";
import { paintAsSvg } from "./color-glyph.ts";
import type { Variations } from "./instance.ts";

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

export class Glyphs {
  private readonly font: Font;
  private readonly face: Face;

  constructor(file: Buffer, index: number, variations: Variations) {
    this.face = new Face(new Blob(file), index);
    this.font = new Font(this.face);
    this.font.setVariations(Object.entries(variations).map(([tag, value]) => new Variation(tag, value)));
  }

  outline(glyph: number): Outline {
    const { font, face } = this;
    const commands = font.glyphToJson(glyph);
    const coordinates = commands.flatMap(({ values }) => values);
    return {
      verbs: commands.map(({ type }) => type).join(""),
      points: coordinates.map((units, position) => (position % 2 === 0 ? units : -units) / face.upem),
      advance: font.glyphHAdvance(glyph) / face.upem,
      isColored: this.isColored(glyph),
    };
  }

  /** `foreground` is the text's colour as 0xRRGGBB, which parts of a glyph may take. */
  async picture(glyph: number, pixelsPerEm: number, foreground: number): Promise<GlyphPicture> {
    const scale = pixelsPerEm / this.face.upem;
    const { xBearing = 0, yBearing = 0, width = 0, height = 0 } = this.font.glyphExtents(glyph) ?? {};
    // The margin keeps the edge smooth when the picture is scaled.
    const left = Math.floor(xBearing * scale) - 1;
    const top = Math.floor(-yBearing * scale) - 1;
    const right = Math.ceil((xBearing + width) * scale) + 1;
    const bottom = Math.ceil(-(yBearing + height) * scale) + 1;
    const svg = paintAsSvg(this.font, glyph, foreground, [scale, 0, 0, -scale, -left, -top]);
    return { png: await rasterizeTransparent({ width: right - left, height: bottom - top }, svg), left, top };
  }

  private isColored(glyph: number): boolean {
    const { font, face } = this;
    if (face.glyphHasColorPaint(glyph) || face.getGlyphColorLayers(glyph).length > 0) return true;
    return face.hasColorPng() && font.getGlyphColorPng(glyph) !== undefined;
  }
}
