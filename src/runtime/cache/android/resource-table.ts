// Reads resources.arsc, as far as is needed to tell whether one resource has changed.
import { digestOf } from "../digests.ts";
import {
  CHUNK,
  type Chunk,
  childrenOf,
  chunkAt,
  isReference,
  referencesInXml,
  STRING_TYPE,
  StringPool,
  type Value,
  valueAt,
} from "./chunks.ts";

const TYPE_FLAGS = { sparse: 0x01, shortOffsets: 0x02 };
const ENTRY_FLAGS = { complex: 0x01, compact: 0x08 };
const NO_ENTRY = { short: 0xffff, long: 0xffffffff };
const CONFIGURATION_OFFSET = 20;
const MAP_ITEM_BYTES = 12;
const REFERENCE = 0x01;

export interface Resource {
  /** Such as `string/title`. */
  name: string;
  /** Of its values and files under all qualifiers. */
  digest: string;
  references: number[];
}

/** One resource's value under one set of qualifiers. A style's parent and keys count as values too. */
interface Variant {
  id: number;
  name: string;
  configuration: string;
  values: Value[];
}

/** @param files The APK's files, by name. */
export function readResourceTable(files: Record<string, Uint8Array>): [id: number, Resource][] {
  const table = files["resources.arsc"];
  if (!table) return [];
  const chunks = childrenOf(chunkAt(Buffer.from(table)));
  const [strings] = poolsAmong(chunks);
  if (!strings) throw new Error("The resource table has no strings.");

  const resources = new Map<number, Resource>();
  for (const { id, name, configuration, values } of chunks.flatMap(variantsInPackage)) {
    const resource = resources.get(id) ?? { name, digest: name, references: [] };
    const contents = values.map((value) => contentOf(value, strings, files));
    resource.digest = digestOf(JSON.stringify([resource.digest, configuration, contents.map(({ parts }) => parts)]));
    resource.references = [...new Set([...resource.references, ...contents.flatMap(({ references }) => references)])];
    resources.set(id, resource);
  }
  return [...resources];
}

/** A string's index is left out, since it moves when another string changes. */
function contentOf(
  value: Value,
  strings: StringPool,
  files: Record<string, Uint8Array>,
): { parts: unknown[]; references: number[] } {
  if (value.type !== STRING_TYPE) {
    return { parts: [value.type, value.data], references: isReference(value) ? [value.data] : [] };
  }
  const text = strings.text(value.data);
  const file = Object.hasOwn(files, text) ? files[text] : undefined;
  if (!file) return { parts: [text, strings.spans(value.data)], references: [] };
  return { parts: [text, digestOf(file)], references: referencesInXml(file) };
}

function poolsAmong(chunks: Chunk[]): StringPool[] {
  return chunks.filter(({ type }) => type === CHUNK.stringPool).map((chunk) => new StringPool(chunk));
}

function variantsInPackage(chunk: Chunk): Variant[] {
  if (chunk.type !== CHUNK.package) return [];
  const children = childrenOf(chunk);
  const [typeNames, keyNames] = poolsAmong(children);
  const packageId = chunk.bytes.readUInt32LE(8);
  return children
    .filter(({ type }) => type === CHUNK.type)
    .flatMap((type) => {
      const typeId = type.bytes.readUInt8(8);
      const configuration = type.bytes.toString("hex", CONFIGURATION_OFFSET, type.headerSize);
      return entryOffsets(type).map(([index, offset]): Variant => {
        const { key, values } = entryAt(type.bytes, type.bytes.readUInt32LE(16) + offset);
        const name = `${typeNames?.text(typeId - 1)}/${keyNames?.text(key)}`;
        return { id: packageId * 2 ** 24 + typeId * 2 ** 16 + index, name, configuration, values };
      });
    });
}

function entryOffsets({ bytes, headerSize }: Chunk): [index: number, offset: number][] {
  const flags = bytes.readUInt8(9);
  const offsets: [number, number][] = [];
  for (let item = 0; item < bytes.readUInt32LE(12); item++) {
    if (flags & TYPE_FLAGS.sparse) {
      offsets.push([bytes.readUInt16LE(headerSize + 4 * item), 4 * bytes.readUInt16LE(headerSize + 4 * item + 2)]);
    } else if (flags & TYPE_FLAGS.shortOffsets) {
      const offset = bytes.readUInt16LE(headerSize + 2 * item);
      if (offset !== NO_ENTRY.short) offsets.push([item, 4 * offset]);
    } else {
      const offset = bytes.readUInt32LE(headerSize + 4 * item);
      if (offset !== NO_ENTRY.long) offsets.push([item, offset]);
    }
  }
  return offsets;
}

function entryAt(bytes: Buffer, offset: number): { key: number; values: Value[] } {
  const flags = bytes.readUInt16LE(offset + 2);
  if (flags & ENTRY_FLAGS.compact) {
    return { key: bytes.readUInt16LE(offset), values: [{ type: flags >> 8, data: bytes.readUInt32LE(offset + 4) }] };
  }
  const key = bytes.readUInt32LE(offset + 4);
  const body = offset + bytes.readUInt16LE(offset);
  if (!(flags & ENTRY_FLAGS.complex)) return { key, values: [valueAt(bytes, body)] };

  const values: Value[] = [{ type: REFERENCE, data: bytes.readUInt32LE(offset + 8) }];
  for (let item = 0; item < bytes.readUInt32LE(offset + 12); item++) {
    const start = body + item * MAP_ITEM_BYTES;
    values.push({ type: REFERENCE, data: bytes.readUInt32LE(start) }, valueAt(bytes, start + 4));
  }
  return { key, values };
}
