// The stamp is a text chunk with the pixel hash, so that a matching image need not be decoded. docs/goldens.md gives
// its format.
import { createHash } from "node:crypto";
import { type Chunk, joinChunks, makeChunk, readChunks } from "./chunks.ts";

const KEYWORD = "ComposeProof\0";
const STAMP_TEXT = /^ComposeProof\0v=1 pixels=([0-9a-f]{64}) check=([0-9a-f]{64}) host=([\w-]+)/;

export const HOST = `${process.platform}-${process.arch}`;

export interface Stamp {
  pixels: string;
  /** The OS and architecture that rendered it. */
  host: string;
}

export function addStamp(png: Buffer, pixels: string): Buffer {
  const chunks = readChunks(png);
  const text = `${KEYWORD}v=1 pixels=${pixels} check=${checksum(chunks, pixels)} host=${HOST}`;
  // Straight after IHDR, which must come first.
  return joinChunks(chunks.toSpliced(1, 0, makeChunk("tEXt", Buffer.from(text, "latin1"))));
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

/** Covers the claimed hash and every other chunk, so that editing either invalidates the stamp. */
function checksum(chunks: Chunk[], pixels: string): string {
  const hash = createHash("sha256").update(pixels);
  for (const chunk of chunks) {
    if (!isStamp(chunk)) hash.update(chunk.bytes);
  }
  return hash.digest("hex");
}
