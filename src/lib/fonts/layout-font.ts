// A layout font stands in for a real one in the operating system's font library. It has what places glyphs, in numbers
// that no system has to round, and no outlines, so the system has nothing to draw in a way of its own.
import { metricTables } from "./line-metrics.ts";
import { type Scale, scaleGpos, scaleKern } from "./positioning.ts";
import { HHEA_METRICS_COUNT, requireTable, type Tables, writeFont } from "./tables.ts";

/** With a power of two, and sizes in 32nds of a pixel, every advance is exact in 16.16 fixed point. */
const LARGEST_EM = 2048;
/** In the `head` table's creation date, before the font's id. `LayoutFonts.kt` reads both. */
const MARK = "CPLF";
/** These hold no distances that Skia reads. */
const COPIED_TABLES = ["cmap", "name", "GDEF", "GSUB", "morx", "feat"];
const HEAD = { checksum: 8, flags: 16, unitsPerEm: 18, created: 20, box: 36, locaFormat: 50, bytes: 54 };

/** Without a GPOS table, marks are placed by the glyphs' boxes, which each system rounds in its own way. */
const EMPTY_GPOS = Buffer.from([0, 1, 0, 0, 0, 10, 0, 12, 0, 14, 0, 0, 0, 0, 0, 0]);

/** @param tables Of a font that is not variable, or whose default instance is wanted. */
export function layoutFont(tables: Tables, id: number): Buffer {
  const head = requireTable(tables, "head");
  const ownEm = head.readUInt16BE(HEAD.unitsPerEm);
  if (ownEm === 0) throw new Error("it has no units per em");
  const unitsPerEm = LARGEST_EM % ownEm === 0 ? ownEm : LARGEST_EM;
  const scale: Scale = (units) => Math.max(-0x8000, Math.min(0x7fff, Math.round((units * unitsPerEm) / ownEm)));
  const scaled = (table: Buffer, by: typeof scaleGpos): Buffer => (unitsPerEm === ownEm ? table : by(table, scale));

  const glyphCount = requireTable(tables, "maxp").readUInt16BE(4);
  const result: Tables = new Map([
    ...[...tables].filter(([tag]) => COPIED_TABLES.includes(tag)),
    ...metricTables(tables, scale, unitsPerEm),
    ...emptyGlyphs(glyphCount),
    ["head", markedHead(head, id, scale, unitsPerEm)],
    ["hmtx", advances(tables, glyphCount, scale)],
    ["GPOS", scaled(tables.get("GPOS") ?? EMPTY_GPOS, scaleGpos)],
  ]);
  const kern = tables.get("kern");
  if (kern) result.set("kern", scaled(kern, scaleKern));
  return writeFont(result);
}

function markedHead(original: Buffer, id: number, scale: Scale, unitsPerEm: number): Buffer {
  const head = Buffer.concat([original], HEAD.bytes);
  head.writeUInt32BE(0, HEAD.checksum);
  // The baseline and the left edge are at zero. Other flags would round the size to whole pixels.
  head.writeUInt16BE(3, HEAD.flags);
  head.writeUInt16BE(unitsPerEm, HEAD.unitsPerEm);
  head.write(MARK, HEAD.created, "latin1");
  head.writeUInt32BE(id, HEAD.created + 4);
  for (let at = HEAD.box; at < HEAD.box + 8; at += 2) head.writeInt16BE(scale(head.readInt16BE(at)), at);
  head.writeUInt16BE(0, HEAD.locaFormat);
  return head;
}

/** The table also holds side bearings, which are zero with no outlines. */
function advances(tables: Tables, glyphCount: number, scale: Scale): Buffer {
  const original = requireTable(tables, "hmtx");
  const count = requireTable(tables, "hhea").readUInt16BE(HHEA_METRICS_COUNT);
  const hmtx = Buffer.alloc(4 * count + 2 * Math.max(0, glyphCount - count));
  for (let at = 0; at < 4 * count; at += 4) hmtx.writeUInt16BE(scale(original.readUInt16BE(at)), at);
  return hmtx;
}

function emptyGlyphs(glyphCount: number): Tables {
  const maxp = Buffer.alloc(32);
  maxp.writeUInt32BE(0x10000, 0);
  maxp.writeUInt16BE(glyphCount, 4);
  // The number of zones must be 1 or 2.
  maxp.writeUInt16BE(2, 14);
  return new Map([
    ["maxp", maxp],
    ["loca", Buffer.alloc(2 * (glyphCount + 1))],
    // FreeType takes a font with an empty table for one that cannot be scaled.
    ["glyf", Buffer.alloc(4)],
  ]);
}
