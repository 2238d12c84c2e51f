// Turns still PNGs into an animated one and back, by moving chunks. The pixels are never touched here.
import { type Chunk, hasValidCrc, imageData, joinChunks, makeChunk, readChunks, words } from "./chunks.ts";

const LOOP_FOREVER = 0;
const MAX_DELAY = 0xffff;
const SEQUENCE_BYTES = 4;
/** Offsets in a frame control chunk. Its size and position come before the delay. */
const DELAY_OFFSET = 20;
const BLEND_OFFSET = 25;
const BLEND_REPLACE = 0;
/** What every frame needs besides its own image data. */
const SHARED_CHUNKS = new Set(["IHDR", "PLTE", "tRNS"]);
/** A full palette with its transparency takes 1 KB. */
const MAX_SHARED_BYTES = 2048;

/** The stills must have one size and one pixel format. */
export function joinFrames(stills: Buffer[], frameMillis: number): Buffer {
  const frames = stills.map(readChunks);
  const header = headerOf(frames[0] ?? []);
  const chunks = [header, makeChunk("acTL", words(frames.length, LOOP_FOREVER))];
  let sequence = 0;
  for (const [index, frame] of frames.entries()) {
    chunks.push(makeChunk("fcTL", Buffer.concat([words(sequence++), wholeArea(header), timing(frameMillis)])));
    const data = imageData(frame);
    chunks.push(index === 0 ? makeChunk("IDAT", data) : makeChunk("fdAT", Buffer.concat([words(sequence++), data])));
  }
  return joinChunks([...chunks, makeChunk("IEND")]);
}

export function isAnimated(chunks: Chunk[]): boolean {
  return chunks.some(({ type }) => type === "acTL");
}

/** The chunks of a still PNG for each frame. Throws unless every frame replaces the whole image, as ours do. */
export function splitFrames(chunks: Chunk[]): Chunk[][] {
  const frames: Chunk[][] = [];
  for (const chunk of chunks) {
    const { type, data } = chunk;
    if (!["fcTL", "IDAT", "fdAT"].includes(type)) continue;
    if (!hasValidCrc(chunk)) throw new Error("a frame is damaged");
    if (type === "fcTL") {
      if (!replacesAll(data, headerOf(chunks))) throw new Error("a frame does not replace the whole image");
      frames.push([]);
      continue;
    }
    const frame = frames.at(-1);
    if (!frame) throw new Error("its first image is not a frame");
    frame.push(type === "IDAT" ? chunk : makeChunk("IDAT", data.subarray(SEQUENCE_BYTES)));
  }

  const announced = chunks.find(({ type }) => type === "acTL")?.data.readUInt32BE(0);
  if (!announced || frames.length !== announced) throw new Error(`it has ${frames.length} of ${announced} frames`);
  const shared = chunks.filter(({ type }) => SHARED_CHUNKS.has(type));
  if (joinChunks(shared).length > MAX_SHARED_BYTES) throw new Error("its header or palette is too long");
  return frames.map((frame) => [...shared, ...frame, makeChunk("IEND")]);
}

function headerOf([header]: Chunk[]): Chunk {
  if (!header) throw new Error("An animation needs at least one frame.");
  return header;
}

/** The image's width and height, at the origin. */
function wholeArea(header: Chunk): Buffer {
  return Buffer.concat([header.data.subarray(0, 8), words(0, 0)]);
}

function replacesAll(control: Buffer, header: Chunk): boolean {
  const area = control.subarray(SEQUENCE_BYTES, DELAY_OFFSET);
  return area.equals(wholeArea(header)) && control[BLEND_OFFSET] === BLEND_REPLACE;
}

/** The delay as a fraction of a second, then two zeros: dispose of nothing, and replace rather than blend. */
function timing(millis: number): Buffer {
  const unitsPerSecond = millis <= MAX_DELAY ? 1000 : 1;
  const bytes = Buffer.alloc(6);
  bytes.writeUInt16BE(Math.min(Math.round((millis * unitsPerSecond) / 1000), MAX_DELAY), 0);
  bytes.writeUInt16BE(unitsPerSecond, 2);
  return bytes;
}
