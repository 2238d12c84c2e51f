// Pins the axes of a variable font with HarfBuzz's subsetter, which comes as WebAssembly with no wrapper.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { asset } from "../assets.ts";
import { HHEA_METRICS_COUNT, readTables, requireTable, type Tables } from "./tables.ts";

/** The value of each axis, by its tag. */
export type Variations = Record<string, number>;

type Pointer = number;

interface Subsetter {
  memory: { buffer: ArrayBuffer };
  _initialize(): void;
  malloc(bytes: number): Pointer;
  hb_blob_create(data: Pointer, bytes: number, mode: number, userData: Pointer, destroy: Pointer): Pointer;
  hb_blob_get_data(blob: Pointer, length: Pointer): Pointer;
  hb_blob_get_length(blob: Pointer): number;
  hb_face_create(blob: Pointer, index: number): Pointer;
  hb_face_reference_blob(face: Pointer): Pointer;
  hb_set_add(set: Pointer, value: number): void;
  hb_subset_input_create_or_fail(): Pointer;
  hb_subset_input_keep_everything(input: Pointer): void;
  hb_subset_input_get_flags(input: Pointer): number;
  hb_subset_input_set_flags(input: Pointer, flags: number): void;
  hb_subset_input_set(input: Pointer, kind: number): Pointer;
  hb_subset_input_pin_all_axes_to_default(input: Pointer, face: Pointer): number;
  hb_subset_input_pin_axis_location(input: Pointer, face: Pointer, tag: number, value: number): number;
  hb_subset_or_fail(face: Pointer, input: Pointer): Pointer;
}

/** TypeScript declares this only for browsers. */
declare const WebAssembly: {
  Module: new (bytes: Buffer) => object;
  Instance: new (module: object) => { exports: Subsetter };
};

const WASM = "harfbuzz-subset.wasm";
const WRITABLE_MEMORY = 2;
const RETAIN_GLYPH_IDS = 0x2;
const TABLES_TO_DROP = 3;
/** Varying the glyphs would take most of the time. */
const DROPPED_TABLES = ["glyf", "loca", "gvar", "CFF2", "hmtx", "vmtx", "COLR", "CPAL", "CBDT", "CBLC", "sbix", "SVG "];

let compiled: object | undefined;

/**
 * The font's tables, with those that place glyphs set to the variations. Axes that it lacks are ignored.
 * @param advanceOf A glyph's advance at those variations. The subsetter leaves them as they are in a CFF2 font.
 */
export function variedTables(
  file: Buffer,
  index: number,
  variations: Variations,
  advanceOf: (glyph: number) => number,
): Tables {
  const tables = new Map([...readTables(file, index), ...readTables(pinAxes(file, index, variations), 0)]);
  const glyphCount = requireTable(tables, "maxp").readUInt16BE(4);
  const hmtx = Buffer.alloc(4 * glyphCount);
  for (let glyph = 0; glyph < glyphCount; glyph++) hmtx.writeUInt16BE(Math.max(0, advanceOf(glyph)), 4 * glyph);
  const hhea = Buffer.from(requireTable(tables, "hhea"));
  hhea.writeUInt16BE(glyphCount, HHEA_METRICS_COUNT);
  return tables.set("hhea", hhea).set("hmtx", hmtx);
}

function pinAxes(file: Buffer, index: number, variations: Variations): Buffer {
  compiled ??= new WebAssembly.Module(readWasm());
  // Each call has memory of its own, so nothing needs freeing.
  const hb = new WebAssembly.Instance(compiled).exports;
  hb._initialize();
  const data = hb.malloc(file.length);
  new Uint8Array(hb.memory.buffer).set(file, data);
  const face = hb.hb_face_create(hb.hb_blob_create(data, file.length, WRITABLE_MEMORY, 0, 0), index);

  const input = hb.hb_subset_input_create_or_fail();
  hb.hb_subset_input_keep_everything(input);
  hb.hb_subset_input_set_flags(input, hb.hb_subset_input_get_flags(input) | RETAIN_GLYPH_IDS);
  for (const tag of DROPPED_TABLES) hb.hb_set_add(hb.hb_subset_input_set(input, TABLES_TO_DROP), tagNumber(tag));
  hb.hb_subset_input_pin_all_axes_to_default(input, face);
  for (const [tag, value] of Object.entries(variations)) {
    hb.hb_subset_input_pin_axis_location(input, face, tagNumber(tag), value);
  }

  const instance = hb.hb_subset_or_fail(face, input);
  if (instance === 0) throw new Error("its variations could not be applied");
  const blob = hb.hb_face_reference_blob(instance);
  const [start, length] = [hb.hb_blob_get_data(blob, 0), hb.hb_blob_get_length(blob)];
  return Buffer.from(hb.memory.buffer.slice(start, start + length));
}

function tagNumber(tag: string): number {
  return Buffer.from(tag.padEnd(4), "latin1").readUInt32BE();
}

/** A build has the file beside the engine. Run from source, it comes from its package. */
function readWasm(): Buffer {
  const built = asset(WASM);
  return readFileSync(existsSync(built) ? built : createRequire(import.meta.url).resolve(`harfbuzzjs/dist/${WASM}`));
}
