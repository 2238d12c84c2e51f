import { initWasm, Resvg, type ResvgRenderOptions } from "@resvg/resvg-wasm";
import type { Bitmap } from "../image/bitmap.ts";
import { encodePng } from "../image/png.ts";
import { readDrawAssets } from "./assets.ts";
import type { Picture, Size } from "./scale.ts";

type Attributes = Record<string, string | number>;
type Rendered = ReturnType<InstanceType<typeof Resvg>["render"]>;

/** Control characters and lone surrogates, which XML cannot hold. */
const FORBIDDEN = /[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

let fonts: Promise<Buffer[]> | undefined;

export function shape(name: string, attributes: Attributes, content = ""): string {
  const written = Object.entries(attributes).map(([key, value]) => `${key}="${escapeXml(String(value))}"`);
  return `<${name} ${written.join(" ")}>${content}</${name}>`;
}

export function text(words: string, attributes: Attributes): string {
  return shape("text", attributes, escapeXml(words));
}

export function image(bitmap: Bitmap, x: number, y: number): string {
  const href = `data:image/png;base64,${encodePng(bitmap).toString("base64")}`;
  return shape("image", { x, y, width: bitmap.width, height: bitmap.height, href });
}

/** Draws the shapes on white. */
export async function rasterize({ width, height }: Size, shapes: string[]): Promise<Picture> {
  const options = { font: { fontBuffers: await ready(), defaultFontFamily: "Roboto" }, background: "white" };
  const root = { width, height, "font-family": "Roboto" };
  const data = render(root, shapes.join(""), options, (rendered) => rendered.pixels);
  return { png: encodePng({ width, height, data }), width, height };
}

/** Draws shapes that have no text, on nothing. Returns a PNG file. */
export async function rasterizeTransparent({ width, height }: Size, shapes: string): Promise<Buffer> {
  await ready();
  return render({ width, height }, shapes, { font: { fontBuffers: [] } }, (rendered) => rendered.asPng());
}

/** Copies what `read` takes from the image, before its memory is freed. */
function render(
  root: Attributes,
  shapes: string,
  options: ResvgRenderOptions,
  read: (image: Rendered) => Uint8Array,
): Buffer {
  const drawing = new Resvg(shape("svg", { xmlns: "http://www.w3.org/2000/svg", ...root }, shapes), options);
  const rendered = drawing.render();
  try {
    return Buffer.from(read(rendered));
  } finally {
    rendered.free();
    drawing.free();
  }
}

/** Loads resvg once, and gives the fonts. */
function ready(): Promise<Buffer[]> {
  fonts ??= load();
  return fonts;
}

async function load(): Promise<Buffer[]> {
  const assets = readDrawAssets();
  await initWasm(assets.wasm);
  return assets.fonts;
}

function escapeXml(words: string): string {
  return words.replace(FORBIDDEN, "\uFFFD").replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
