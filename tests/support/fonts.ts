// Openly licensed fonts of each kind, from npm packages.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { readTables, requireTable, writeFont } from "../../src/lib/fonts/tables.ts";

export function packagedFont(path: string): Buffer {
  return readFileSync(join(import.meta.dirname, "../../node_modules", path));
}

export const FONTS = {
  "static.ttf": () => packagedFont("source-sans/TTF/SourceSans3-Regular.ttf"),
  "static.otf": () => packagedFont("source-sans/OTF/SourceSans3-Regular.otf"),
  "variable.ttf": () => packagedFont("source-sans/VF/SourceSans3VF-Upright.ttf"),
  "variable.otf": () => packagedFont("source-sans/VF/SourceSans3VF-Upright.otf"),
  "layers.ttf": () => packagedFont("@expo-google-fonts/bungee-tint/400Regular/BungeeTint_400Regular.ttf"),
  "gradients.ttf": () => packagedFont("@expo-google-fonts/bungee-spice/400Regular/BungeeSpice_400Regular.ttf"),
  "bitmaps.ttf": bitmapFont,
};

/** In an sbix table, its first 100 glyphs are a square of half an em: red above and blue below. */
function bitmapFont(): Buffer {
  const tables = readTables(FONTS["static.ttf"](), 0);
  const glyphCount = requireTable(tables, "maxp").readUInt16BE(4);
  const square = new PNG({ width: 16, height: 16 });
  square.data.fill("ff0000ff", "hex").fill("0000ffff", square.data.length / 2, square.data.length, "hex");
  const glyph = Buffer.concat([Buffer.from("\0\0\0\0png "), PNG.sync.write(square)]);

  const header = Buffer.from([0, 1, 0, 1, 0, 0, 0, 1, 0, 0, 0, 12]);
  const strike = Buffer.alloc(4 + 4 * (glyphCount + 1));
  strike.writeUInt16BE(32, 0);
  strike.writeUInt16BE(72, 2);
  for (let id = 0; id <= glyphCount; id++) {
    strike.writeUInt32BE(strike.length + Math.min(id, 100) * glyph.length, 4 + 4 * id);
  }
  return writeFont(tables.set("sbix", Buffer.concat([header, strike, ...Array(100).fill(glyph)])));
}
