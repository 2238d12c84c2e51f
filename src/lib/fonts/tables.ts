// The container of TrueType and OpenType fonts: a directory of tables with four-letter tags.

import { viewOf } from "../bytes.ts";

export type Tables = Map<string, Buffer>;

/** Where hhea says how many advances hmtx has. */
export const HHEA_METRICS_COUNT = 34;

const COLLECTION = "ttcf";
const SINGLE_FONTS = ["\0\x01\0\0", "OTTO", "true"];
const HEADER_BYTES = 12;
const RECORD_BYTES = 16;

/** The tables share their memory with `file`. `index` chooses a font in a collection. */
export function readTables(file: Buffer, index: number): Tables {
  const start = startOfFont(file, index);
  const tables: Tables = new Map();
  for (let position = 0; position < file.readUInt16BE(start + 4); position++) {
    const record = start + HEADER_BYTES + position * RECORD_BYTES;
    const offset = file.readUInt32BE(record + 8);
    const end = offset + file.readUInt32BE(record + 12);
    if (end > file.length) throw new Error("its file is cut short");
    tables.set(tagAt(file, record), file.subarray(offset, end));
  }
  return tables;
}

export function requireTable(tables: Tables, tag: string): Buffer {
  const table = tables.get(tag);
  if (!table) throw new Error(`it has no ${tag} table`);
  return table;
}

/** A TrueType file. */
export function writeFont(tables: Tables): Buffer {
  const sorted = [...tables].sort(([a], [b]) => (a < b ? -1 : 1));
  const directory = Buffer.alloc(HEADER_BYTES + sorted.length * RECORD_BYTES);
  const searchDepth = Math.floor(Math.log2(sorted.length));
  directory.writeUInt32BE(0x10000, 0);
  directory.writeUInt16BE(sorted.length, 4);
  directory.writeUInt16BE(RECORD_BYTES << searchDepth, 6);
  directory.writeUInt16BE(searchDepth, 8);
  directory.writeUInt16BE(RECORD_BYTES * sorted.length - (RECORD_BYTES << searchDepth), 10);

  let offset = directory.length;
  const bodies = sorted.map(([tag, table], position) => {
    const padded = Buffer.concat([table], Math.ceil(table.length / 4) * 4);
    const record = HEADER_BYTES + position * RECORD_BYTES;
    directory.write(tag, record, "latin1");
    directory.writeUInt32BE(checksum(padded), record + 4);
    directory.writeUInt32BE(offset, record + 8);
    directory.writeUInt32BE(table.length, record + 12);
    offset += padded.length;
    return padded;
  });
  return Buffer.concat([directory, ...bodies]);
}

function startOfFont(file: Buffer, index: number): number {
  const kind = tagAt(file, 0);
  if (kind !== COLLECTION && !SINGLE_FONTS.includes(kind)) throw new Error("it is not a TrueType or OpenType file");
  const count = kind === COLLECTION ? file.readUInt32BE(8) : 1;
  if (index >= count) throw new Error(`it has no font at index ${index}`);
  return kind === COLLECTION ? file.readUInt32BE(HEADER_BYTES + 4 * index) : 0;
}

function tagAt(file: Buffer, offset: number): string {
  return file.toString("latin1", offset, offset + 4);
}

function checksum(padded: Buffer): number {
  const words = viewOf(padded);
  let sum = 0;
  for (let offset = 0; offset < padded.length; offset += 4) sum = (sum + words.getInt32(offset)) | 0;
  return sum >>> 0;
}
