import type { Scene } from "../../../../src/features/a11y/scene.ts";
import type { Bitmap } from "../../../../src/lib/image/bitmap.ts";
import type { Bounds, Element, TextLayout, TextRun } from "../../../../src/schema/wire/semantics.ts";

export const SCREEN = box(0, 0, 200, 200);
export const LINE = box(10, 10, 100, 20);

export function box(x: number, y: number, width: number, height: number): Bounds {
  return { x, y, width, height };
}

export function element(facts: Partial<Element> = {}, ...children: Element[]): Element {
  return { bounds: SCREEN, ...facts, children };
}

export function button(facts: Partial<Element> = {}, ...children: Element[]): Element {
  return element(
    { bounds: box(0, 0, 48, 48), role: "Button", actions: ["click"], merges: true, ...facts },
    ...children,
  );
}

/** One line that fits, 14 pixels high and black unless `run` says otherwise. */
export function text(words: string, layout: Partial<TextLayout> = {}, run: Partial<TextRun> = {}): Element {
  const runs = [{ bounds: LINE, fontSize: 14, bold: false, color: 0xff000000, ...run }];
  const fitting = { box: LINE, visible: LINE, neededWidth: 100, neededHeight: 20, neededLines: 1 };
  const textLayout: TextLayout = { ...fitting, overflow: "clip", runs, ...layout };
  return element({ bounds: textLayout.visible, text: words, textLayout });
}

/** A screen whose RGBA at each place `paint` gives. */
export function painted(paint: (x: number, y: number) => number): Bitmap {
  const { width, height } = SCREEN;
  const data = Buffer.alloc(width * height * 4);
  for (let pixel = 0; pixel < width * height; pixel++) {
    data.writeUInt32BE(paint(pixel % width, Math.floor(pixel / width)) >>> 0, pixel * 4);
  }
  return { width, height, data };
}

/** Every fifth column is a stroke of a letter. */
export function strokes(ink: number, background = 0xffffffff): Bitmap {
  return painted((x) => (x % 5 === 0 ? ink : background));
}

export function sceneOf(elements: Element[], rest: Partial<Scene> = {}): Scene {
  return { roots: [element({}, ...elements)], pixels: strokes(0x000000ff), density: 1, isDark: false, ...rest };
}
