// The text chunk that lets a matching image go undecoded. docs/results.md gives its format.
import { createHash } from "node:crypto";
import { crc32 } from "node:zlib";

const SIGNATURE = Buffer.from("89504e470d0a1a0a", "hex");
const KEYWORD = "ComposeProof\0";
const STAMP_TEXT = /^ComposeProof\0v=1 pixels=([0-9a-f]{64}) check=([0-9a-f]{64}) host=([\w-]+)/;
/** A chunk's length, type and CRC. */
const CHUNK_OVERHEAD = 12;

export const HOST = `${process.platform}-${process.arch}`;

export interface Stamp {
  pixels: string;
  /** The OS and architecture that rendered it. */
  host: string;
}

interface Chunk {
  type: string;
  data: Buffer;
  /** The chunk as stored. */
  bytes: Buffer;
}

export function addStamp(png: Buffer, pixels: string): Buffer {
  const chunks = readChunks(png);
  const text = `${KEYWORD}v=1 pixels=${pixels} check=${checksum(chunks, pixels)} host=${HOST}`;
  const body = Buffer.from(`tEXt${text}`, "latin1");
  const stamp = Buffer.alloc(text.length + CHUNK_OVERHEAD);
  stamp.writeUInt32BE(text.length);
  body.copy(stamp, 4);
  stamp.writeUInt32BE(crc32(body), stamp.length - 4);
  // Straight after IHDR, which must come first.
  return Buffer.concat([SIGNATURE, ...chunks.map(({ bytes }) => bytes).toSpliced(1, 0, stamp)]);
}

/** Undefined when there is none, or when the image was changed after it was stamped. */
export function readStamp(png: Buffer): Stamp | undefined {
  const chunks = readChunks(png);
  const [, pixels, check, host] = STAMP_TEXT.exec(chunks.find(isStamp)?.data.toString("latin1") ?? "") ?? [];
  return pixels && host && check === checksum(chunks, pixels) ? { pixels, host } : undefined;
}

function isStamp({ type, data }: Chunk): boolean {
  return type === "tEXt" && data.toString("latin1", 0, KEYWORD.length) === KEYWORD;
}

/** Covers the claimed hash and every other chunk, so that no edit to either leaves the stamp standing. */
function checksum(chunks: Chunk[], pixels: string): string {
  const hash = createHash("sha256").update(pixels);
  for (const chunk of chunks) {
    if (!isStamp(chunk)) hash.update(chunk.bytes);
  }
  return hash.digest("hex");
}

function readChunks(png: Buffer): Chunk[] {
  if (!png.subarray(0, SIGNATURE.length).equals(SIGNATURE)) return [];
  const chunks: Chunk[] = [];
  for (let start = SIGNATURE.length; start + CHUNK_OVERHEAD <= png.length; ) {
    const bytes = png.subarray(start, start + png.readUInt32BE(start) + CHUNK_OVERHEAD);
    chunks.push({ type: bytes.toString("latin1", 4, 8), data: bytes.subarray(8, -4), bytes });
    start += bytes.length;
  }
  return chunks;
}
