import { crc32 } from "node:zlib";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
/** The signature, then the length and type of IHDR, whose data begins with the size. */
const FILE_START = Buffer.concat([SIGNATURE, Buffer.from("0000000d49484452", "hex")]);
/** A chunk's length, type and CRC. */
const CHUNK_OVERHEAD = 12;
/** Limits memory use, since a run of zeros reads as empty chunks. libpng writes 37,000 for the largest allowed file. */
const MAX_CHUNKS = 100_000;

export interface Chunk {
  type: string;
  data: Buffer;
  /** The chunk as stored. */
  bytes: Buffer;
}

/** Empty unless the file is whole chunks from IHDR to IEND, with nothing after them. */
export function readChunks(png: Buffer): Chunk[] {
  if (!png.subarray(0, SIGNATURE.length).equals(SIGNATURE)) return [];
  const chunks: Chunk[] = [];
  let start = SIGNATURE.length;
  while (chunks.at(-1)?.type !== "IEND") {
    if (start + CHUNK_OVERHEAD > png.length || chunks.length === MAX_CHUNKS) return [];
    const end = start + png.readUInt32BE(start) + CHUNK_OVERHEAD;
    const bytes = png.subarray(start, end);
    chunks.push({ type: bytes.toString("latin1", 4, 8), data: bytes.subarray(8, -4), bytes });
    start = end;
  }
  return start === png.length && chunks[0]?.type === "IHDR" ? chunks : [];
}

/** Reads the size from the header, which for an animation is that of one frame. Undefined if it is not a PNG. */
export function sizeOfPng(png: Buffer): { width: number; height: number } | undefined {
  const start = FILE_START.length;
  if (png.length < start + 8 || !png.subarray(0, start).equals(FILE_START)) return undefined;
  return { width: png.readUInt32BE(start), height: png.readUInt32BE(start + 4) };
}

export function makeChunk(type: string, data: Buffer = Buffer.alloc(0)): Chunk {
  const body = Buffer.concat([Buffer.from(type, "latin1"), data]);
  return { type, data, bytes: Buffer.concat([words(data.length), body, words(crc32(body))]) };
}

export function joinChunks(chunks: Chunk[]): Buffer {
  return Buffer.concat([SIGNATURE, ...chunks.map(({ bytes }) => bytes)]);
}

export function hasValidCrc({ bytes }: Chunk): boolean {
  return crc32(bytes.subarray(4, -4)) === bytes.readUInt32BE(bytes.length - 4);
}

/** The compressed pixels, which may be spread over several chunks. */
export function imageData(chunks: Chunk[]): Buffer {
  return Buffer.concat(chunks.filter(({ type }) => type === "IDAT").map(({ data }) => data));
}

/** Numbers as PNG stores them, in four bytes each. */
export function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value, index * 4);
  return bytes;
}
