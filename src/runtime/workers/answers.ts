import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { messageOf } from "../../lib/errors.ts";
import type { Glyphs, OpenFace } from "../../lib/fonts/glyphs.ts";
import { variedTables } from "../../lib/fonts/instance.ts";
import { layoutFont } from "../../lib/fonts/layout-font.ts";
import { readTables, type Tables } from "../../lib/fonts/tables.ts";
import type { Answer, FontFile, LayoutFontAnswer, Question } from "../../schema/wire/questions.ts";

const GLYPH_TABLES = ["glyf", "CFF ", "CFF2", "CBDT", "sbix"];
/** A font of black and white bitmaps may have a `glyf` table that is only padding. */
const EMPTY_TABLE_BYTES = 4;

/** Answers one worker's questions, and remembers its fonts. */
export class Answers {
  private readonly files = new Map<number, FontFile>();
  private readonly faces = new Map<string, OpenFace>();
  private readonly opened = new Map<number, Glyphs>();

  constructor(private readonly scratchDir: string) {}

  async answer(question: Question): Promise<Answer> {
    try {
      return await this.compute(question);
    } catch (error) {
      return { problem: messageOf(error) };
    }
  }

  private async compute({ layoutFonts, outlines, picture }: Question): Promise<Answer> {
    if (layoutFonts) return { layoutFonts: await Promise.all(layoutFonts.map((file) => this.writeLayoutFont(file))) };
    if (outlines) {
      const glyphs = await this.glyphsOf(outlines.font);
      return { outlines: outlines.glyphs.map((glyph) => glyphs.outline(glyph)) };
    }
    if (!picture) throw new Error("The renderer asked nothing.");
    const glyphs = await this.glyphsOf(picture.font);
    const drawn = await glyphs.picture(picture.glyph, picture.pixelsPerEm, picture.foreground);
    return { picture: { ...drawn, png: drawn.png.toString("base64") } };
  }

  private async writeLayoutFont(file: FontFile): Promise<LayoutFontAnswer> {
    this.files.set(file.id, file);
    let font: Buffer;
    try {
      font = layoutFont(await this.tablesOf(file), file.id);
    } catch (error) {
      return { problem: error instanceof RangeError ? "it is damaged" : messageOf(error) };
    }
    const path = join(this.scratchDir, `layout-${file.id}.ttf`);
    writeFileSync(path, font);
    return { path };
  }

  private async tablesOf({ id, path, index, variations }: FontFile): Promise<Tables> {
    const bytes = readFileSync(path);
    const tables = readTables(bytes, index);
    const hasGlyphs = GLYPH_TABLES.some((tag) => (tables.get(tag)?.length ?? 0) > EMPTY_TABLE_BYTES);
    if (!hasGlyphs) throw new Error("it has neither outlines nor colour bitmaps");
    if (tables.has("SVG ") && !tables.has("COLR")) throw new Error("its colour glyphs are SVG documents");
    if (!tables.has("fvar") || Object.keys(variations).length === 0) return tables;
    const glyphs = await this.glyphsOf(id);
    return variedTables(bytes, index, variations, (glyph) => glyphs.advance(glyph));
  }

  private async glyphsOf(id: number): Promise<Glyphs> {
    const known = this.opened.get(id);
    if (known) return known;
    const file = this.files.get(id);
    if (!file) throw new Error(`The renderer has no font ${id}.`);
    // Loading it compiles HarfBuzz, which only a run that draws text on Desktop needs.
    const { Glyphs, openFace } = await import("../../lib/fonts/glyphs.ts");
    const key = `${file.index} ${file.path}`;
    const face = this.faces.get(key) ?? openFace(readFileSync(file.path), file.index);
    this.faces.set(key, face);
    const glyphs = new Glyphs(face, file.variations);
    this.opened.set(id, glyphs);
    return glyphs;
  }
}
