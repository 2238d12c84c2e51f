// COLR's ways to combine two drawings. SVG has the blend modes, and masks make the Porter-Duff ones.
import { PaintCompositeMode as Mode } from "harfbuzzjs";
import { shape } from "../draw/svg.ts";
import { EVERYWHERE } from "./fills.ts";

const BLEND_MODES = new Map<number, string>([
  [Mode.SRC_OVER, "normal"],
  // SVG cannot add colours, and this is the nearest.
  [Mode.PLUS, "screen"],
  [Mode.SCREEN, "screen"],
  [Mode.OVERLAY, "overlay"],
  [Mode.DARKEN, "darken"],
  [Mode.LIGHTEN, "lighten"],
  [Mode.COLOR_DODGE, "color-dodge"],
  [Mode.COLOR_BURN, "color-burn"],
  [Mode.HARD_LIGHT, "hard-light"],
  [Mode.SOFT_LIGHT, "soft-light"],
  [Mode.DIFFERENCE, "difference"],
  [Mode.EXCLUSION, "exclusion"],
  [Mode.MULTIPLY, "multiply"],
  [Mode.HSL_HUE, "hue"],
  [Mode.HSL_SATURATION, "saturation"],
  [Mode.HSL_COLOR, "color"],
  [Mode.HSL_LUMINOSITY, "luminosity"],
]);
const TO_BLACK = "0 0 0 0 0  0 0 0 0 0  0 0 0 0 0  0 0 0 1 0";

export function composite(backdrop: string, source: string, mode: number, newId: () => string): string {
  const masked = (content: string, mask: string, type: string): string => {
    const id = newId();
    const definition = shape("mask", { id, ...EVERYWHERE, maskUnits: "userSpaceOnUse", "mask-type": type }, mask);
    return definition + shape("g", { mask: `url(#${id})` }, content);
  };
  const inside = (content: string, other: string): string => masked(content, other, "alpha");
  const outside = (content: string, other: string): string => {
    const id = newId();
    const filter = shape("filter", { id }, shape("feColorMatrix", { values: TO_BLACK }));
    const hole = shape("g", { filter: `url(#${id})` }, other);
    return masked(content, filter + shape("rect", { ...EVERYWHERE, fill: "white" }) + hole, "luminance");
  };

  switch (mode) {
    case Mode.CLEAR:
      return "";
    case Mode.SRC:
      return source;
    case Mode.DEST:
      return backdrop;
    case Mode.DEST_OVER:
      return source + backdrop;
    case Mode.SRC_IN:
      return inside(source, backdrop);
    case Mode.DEST_IN:
      return inside(backdrop, source);
    case Mode.SRC_OUT:
      return outside(source, backdrop);
    case Mode.DEST_OUT:
      return outside(backdrop, source);
    case Mode.SRC_ATOP:
      return backdrop + inside(source, backdrop);
    case Mode.DEST_ATOP:
      return source + inside(backdrop, source);
    case Mode.XOR:
      return outside(backdrop, source) + outside(source, backdrop);
    default:
      return backdrop + shape("g", { style: `isolation:isolate;mix-blend-mode:${BLEND_MODES.get(mode)}` }, source);
  }
}
