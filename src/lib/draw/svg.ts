import { initWasm, Resvg } from "@resvg/resvg-wasm";
import type { Bitmap } from "../image/bitmap.ts";
import { encodePng } from "../image/png.ts";
import { readDrawAssets } from "./assets.ts";
import type { Picture, Size } from "./scale.ts";

type Attributes = Record<string, string | number>;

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
  fonts ??= load();
  const font = { fontBuffers: await fonts, defaultFontFamily: "Roboto" };
  const root = { xmlns: "http://www.w3.org/2000/svg", width, height, "font-family": "Roboto" };
  const drawing = new Resvg(shape("svg", root, shapes.join("")), { font, background: "white" });
  const rendered = drawing.render();
  try {
    return { png: encodePng({ width, height, data: Buffer.from(rendered.pixels) }), width, height };
  } finally {
    rendered.free();
    drawing.free();
  }
}

/** Draws shapes that have no text, on nothing. Returns a PNG file. */
export async function rasterizeTransparent({ width, height }: Size, shapes: string): Promise<Buffer> {
  fonts ??= load();
  await fonts;
  const root = { xmlns: "http://www.w3.org/2000/svg", width, height };
  const drawing = new Resvg(shape("svg", root, shapes), { font: { fontBuffers: [] } });
  const rendered = drawing.render();
  try {
    return Buffer.from(rendered.asPng());
  } finally {
    rendered.free();
    drawing.free();
  }
}

async function load(): Promise<Buffer[]> {
  const assets = readDrawAssets();
  await initWasm(assets.wasm);
  return assets.fonts;
}

function escapeXml(words: string): string {
  return words.replace(FORBIDDEN, "\uFFFD").replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}
