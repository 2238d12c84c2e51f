// The building blocks of Android's compiled resources, as its ResourceTypes.h lays them out.

export const CHUNK = { stringPool: 0x0001, xml: 0x0003, startElement: 0x0102, package: 0x0200, type: 0x0201 };
const REFERENCE_TYPES = [0x01, 0x02, 0x07, 0x08];
export const STRING_TYPE = 0x03;
const UTF8_FLAG = 0x100;
const END_OF_SPANS = 0xffffffff;
const SPAN_BYTES = 12;

export interface Chunk {
  type: number;
  /** The whole chunk, with its header. */
  bytes: Buffer;
  headerSize: number;
}

export interface Value {
  type: number;
  data: number;
}

export function chunkAt(bytes: Buffer, offset = 0): Chunk {
  const size = bytes.readUInt32LE(offset + 4);
  if (size < 8 || offset + size > bytes.length) throw new Error("A chunk of the resources has an impossible size.");
  const own = bytes.subarray(offset, offset + size);
  return { type: own.readUInt16LE(0), bytes: own, headerSize: own.readUInt16LE(2) };
}

export function childrenOf({ bytes, headerSize }: Chunk): Chunk[] {
  const children: Chunk[] = [];
  for (let offset = headerSize; offset < bytes.length; ) {
    const child = chunkAt(bytes, offset);
    children.push(child);
    offset += child.bytes.length;
  }
  return children;
}

export function valueAt(bytes: Buffer, offset: number): Value {
  return { type: bytes.readUInt8(offset + 3), data: bytes.readUInt32LE(offset + 4) };
}

export function isReference({ type }: Value): boolean {
  return REFERENCE_TYPES.includes(type);
}

export class StringPool {
  constructor(private readonly chunk: Chunk) {}

  text(index: number): string {
    const { bytes, headerSize } = this.chunk;
    const start = bytes.readUInt32LE(20) + bytes.readUInt32LE(headerSize + 4 * index);
    if (bytes.readUInt32LE(16) & UTF8_FLAG) {
      // The length in characters comes first, and then that in bytes.
      const { length, end } = lengthAt(bytes, lengthAt(bytes, start, 1).end, 1);
      return bytes.toString("latin1", end, end + length);
    }
    const { length, end } = lengthAt(bytes, start, 2);
    return bytes.toString("utf16le", end, end + 2 * length);
  }

  /** The markup of a styled text, such as `b 0 4`. */
  spans(index: number): string[] {
    const { bytes, headerSize } = this.chunk;
    if (index >= bytes.readUInt32LE(12)) return [];
    const spans: string[] = [];
    let offset = bytes.readUInt32LE(24) + bytes.readUInt32LE(headerSize + 4 * (bytes.readUInt32LE(8) + index));
    for (; bytes.readUInt32LE(offset) !== END_OF_SPANS; offset += SPAN_BYTES) {
      const tag = this.text(bytes.readUInt32LE(offset));
      spans.push(`${tag} ${bytes.readUInt32LE(offset + 4)} ${bytes.readUInt32LE(offset + 8)}`);
    }
    return spans;
  }
}

/** A length takes one unit, or two if the first has its top bit set. */
function lengthAt(bytes: Buffer, offset: number, unitBytes: number): { length: number; end: number } {
  const topBit = 2 ** (8 * unitBytes - 1);
  const first = bytes.readUIntLE(offset, unitBytes);
  if (first < topBit) return { length: first, end: offset + unitBytes };
  const second = bytes.readUIntLE(offset + unitBytes, unitBytes);
  return { length: (first - topBit) * 2 * topBit + second, end: offset + 2 * unitBytes };
}

/** The resources that a compiled XML file refers to. None for any other file. */
export function referencesInXml(file: Uint8Array): number[] {
  const bytes = Buffer.from(file.buffer, file.byteOffset, file.length);
  const isXml = bytes.length >= 8 && bytes.readUInt16LE(0) === CHUNK.xml && bytes.readUInt32LE(4) === bytes.length;
  if (!isXml) return [];
  const elements = childrenOf(chunkAt(bytes)).filter(({ type }) => type === CHUNK.startElement);
  return elements
    .flatMap(attributeValues)
    .filter(isReference)
    .map(({ data }) => data);
}

function attributeValues({ bytes, headerSize }: Chunk): Value[] {
  const start = headerSize + bytes.readUInt16LE(headerSize + 8);
  const size = bytes.readUInt16LE(headerSize + 10);
  const length = bytes.readUInt16LE(headerSize + 12);
  // Each value follows the attribute's namespace, name and raw text.
  return Array.from({ length }, (_, index) => valueAt(bytes, start + index * size + 12));
}
