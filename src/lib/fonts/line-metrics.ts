// A font has three sets of line metrics, and Linux, Windows and macOS each read another. These tables have one.
import type { Scale } from "./positioning.ts";
import { requireTable, type Tables } from "./tables.ts";

/** Byte offsets. The line metrics are an ascent, a descent and a gap. */
const HHEA = { lineMetrics: 4, widest: 10 };
const OS2 = { weight: 4, width: 6, strikeout: 26, flags: 62, typographic: 68, windows: 74, xHeight: 86, capHeight: 88 };
const POST = { underline: 8 };
const OS2_VERSION_4_BYTES = 96;
const POST_VERSION_3_BYTES = 32;
const Flag = { italic: 0x01, bold: 0x20, useTypographic: 0x80 };

interface LineMetrics {
  ascent: number;
  /** Negative below the baseline. */
  descent: number;
  gap: number;
}

/** The hhea, OS/2 and post tables, for a font of `unitsPerEm` once it is scaled. */
export function metricTables(tables: Tables, scale: Scale, unitsPerEm: number): Tables {
  const hhea = Buffer.from(requireTable(tables, "hhea"));
  const os2 = Buffer.concat([tables.get("OS/2") ?? os2FromHead(requireTable(tables, "head"))], OS2_VERSION_4_BYTES);
  const post = Buffer.concat([tables.get("post") ?? Buffer.alloc(0)], POST_VERSION_3_BYTES);

  const chosen = chooseLineMetrics(hhea, os2);
  const metrics = { ascent: scale(chosen.ascent), descent: scale(chosen.descent), gap: Math.max(0, scale(chosen.gap)) };
  writeLineMetrics(hhea, HHEA.lineMetrics, metrics);
  writeLineMetrics(os2, OS2.typographic, metrics);
  os2.writeUInt16BE(Math.max(0, metrics.ascent), OS2.windows);
  os2.writeUInt16BE(Math.max(0, -metrics.descent), OS2.windows + 2);
  os2.writeUInt16BE(os2.readUInt16BE(OS2.flags) | Flag.useTypographic, OS2.flags);
  os2.writeUInt16BE(4, 0);
  post.writeUInt32BE(0x30000, 0);

  // Where a font gives none of these, each system would make up its own.
  const scaleOr = (table: Buffer, at: number, shareOfEm: number): void => {
    table.writeInt16BE(scale(table.readInt16BE(at)) || Math.round(shareOfEm * unitsPerEm), at);
  };
  scaleOr(hhea, HHEA.widest, 1);
  scaleOr(os2, OS2.xHeight, 0.5);
  scaleOr(os2, OS2.capHeight, 0.7);
  scaleOr(os2, OS2.strikeout, 0.05);
  scaleOr(os2, OS2.strikeout + 2, 0.25);
  scaleOr(post, POST.underline, -0.1);
  scaleOr(post, POST.underline + 2, 0.05);
  return new Map([
    ["hhea", hhea],
    ["OS/2", os2],
    ["post", post],
  ]);
}

/** FreeType's choice, so that lines are as high as on Linux and Android. */
function chooseLineMetrics(hhea: Buffer, os2: Buffer): LineMetrics {
  const horizontal = readLineMetrics(hhea, HHEA.lineMetrics);
  const typographic = readLineMetrics(os2, OS2.typographic);
  const windows = { ascent: os2.readUInt16BE(OS2.windows), descent: -os2.readUInt16BE(OS2.windows + 2), gap: 0 };
  if (os2.readUInt16BE(OS2.flags) & Flag.useTypographic) return typographic;
  return [horizontal, typographic].find(({ ascent, descent }) => ascent !== 0 || descent !== 0) ?? windows;
}

/** Old fonts for macOS have no OS/2 table, and keep their style in `head`. */
function os2FromHead(head: Buffer): Buffer {
  const style = head.readUInt16BE(44);
  const [isBold, isItalic] = [(style & 1) !== 0, (style & 2) !== 0];
  const os2 = Buffer.alloc(OS2_VERSION_4_BYTES);
  os2.writeUInt16BE(isBold ? 700 : 400, OS2.weight);
  os2.writeUInt16BE(5, OS2.width);
  os2.writeUInt16BE((isBold ? Flag.bold : 0) | (isItalic ? Flag.italic : 0), OS2.flags);
  return os2;
}

function readLineMetrics(table: Buffer, at: number): LineMetrics {
  return { ascent: table.readInt16BE(at), descent: table.readInt16BE(at + 2), gap: table.readInt16BE(at + 4) };
}

function writeLineMetrics(table: Buffer, at: number, { ascent, descent, gap }: LineMetrics): void {
  table.writeInt16BE(ascent, at);
  table.writeInt16BE(descent, at + 2);
  table.writeInt16BE(gap, at + 4);
}
