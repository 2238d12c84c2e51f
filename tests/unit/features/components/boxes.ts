// A small stand-in for Compose: lays out boxes and texts, paints them, and gives their calls.
import { crc32 } from "node:zlib";
import { causesOf } from "../../../../src/features/components/differences/causes.ts";
import { ImagePair } from "../../../../src/features/components/differences/image-pair.ts";
import { Part } from "../../../../src/features/components/differences/parts.ts";
import type { OwnCall } from "../../../../src/features/components/tree.ts";
import type { Bitmap } from "../../../../src/lib/image/bitmap.ts";
import type { Bounds } from "../../../../src/schema/wire/semantics.ts";
import { WHITE } from "../../support/images.ts";

const WIDTH = 200;
const LETTER = { width: 6, height: 12 };

export interface Box {
  name: string;
  text?: string;
  children?: Box[];
  isRow?: boolean;
  top?: number;
  bottom?: number;
  left?: number;
  spacing?: number;
  height?: number;
  fill?: number;
}

type Paint = { bounds: Bounds; colourAt(x: number, y: number): number | undefined };

function layOut(box: Box, x: number, y: number, paints: Paint[]): OwnCall {
  const { name, text = "", children = [], isRow, top = 0, bottom = 0, left = 0, spacing = 0, fill } = box;
  const bounds = { x, y, width: text ? left + text.length * LETTER.width : WIDTH - x, height: 0 };
  paints.push({ bounds, colourAt: () => fill });
  const letters = { x: x + left, y: y + top, width: text.length * LETTER.width, height: text ? LETTER.height : 0 };
  paints.push({ bounds: letters, colourAt: (column, row) => inkOf(text, column, row) });

  let next = { x: x + left, y: y + top };
  let end = next.y + (box.height ?? letters.height);
  const calls = children.map((child) => {
    const call = layOut(child, next.x, next.y, paints);
    end = Math.max(end, call.bounds.y + call.bounds.height);
    next = isRow ? { ...next, x: next.x + call.bounds.width + spacing } : { ...next, y: end + spacing };
    return call;
  });
  bounds.height = end + bottom - y;
  const modifiers = top + bottom + left > 0 ? ["padding()"] : [];
  return { name, file: "Cart.kt", line: 1, bounds, window: 0, modifiers, children: calls };
}

/** Each letter has its own pattern of greys, inside a margin. */
function inkOf(text: string, x: number, y: number): number | undefined {
  if (y < 2 || y >= LETTER.height - 2 || x % LETTER.width === 0) return undefined;
  const grey = crc32(`${text[Math.floor(x / LETTER.width)]} ${x % LETTER.width} ${y}`) % 200;
  return grey * 0x01010100 + 0xff;
}

function draw(box: Box, fixedHeight?: number): { image: Bitmap; call: OwnCall } {
  const paints: Paint[] = [];
  const call = layOut(box, 0, 0, paints);
  const height = fixedHeight ?? call.bounds.height;
  const data = Buffer.alloc(WIDTH * height * 4, WHITE);
  for (const { bounds, colourAt } of paints) {
    for (let y = 0; y < Math.min(bounds.height, height - bounds.y); y++) {
      for (let x = 0; x < bounds.width; x++) {
        const colour = colourAt(x, y);
        if (colour !== undefined) data.writeUInt32BE(colour, ((bounds.y + y) * WIDTH + bounds.x + x) * 4);
      }
    }
  }
  return { image: { width: WIDTH, height, data }, call };
}

/** As in `Price is 8 dp taller`. One pixel is one dp. */
export function explain(before: Box, after: Box, fixedHeight?: number): string[] {
  const { image, call } = draw(after, fixedHeight);
  const images = new ImagePair(draw(before, fixedHeight).image, image);
  const preview = { ...call, name: "Preview", bounds: images.bounds, modifiers: [], children: [call] };
  const root = new Part(preview, { functionAt: () => undefined });
  return causesOf(root, images, 160).map(({ name, words }) => `${name} ${words}`);
}
