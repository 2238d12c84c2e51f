import type { PreviewParams } from "../../schema/wire/declaration.ts";

const NIGHT_MASK = 0x30;
const NIGHT_NO = 0x10;
const NIGHT_YES = 0x20;

/** The defaults, in the annotation's order. Ids depend on that order, so new parameters go at the end. */
const DEFAULTS: Record<keyof PreviewParams, unknown> = {
  name: "",
  group: "",
  apiLevel: -1,
  widthDp: -1,
  heightDp: -1,
  locale: "",
  fontScale: 1,
  showSystemUi: false,
  showBackground: false,
  backgroundColor: 0,
  uiMode: 0,
  device: "",
  wallpaper: -1,
  toolkit: undefined,
};

/** Drops arguments that only repeat a default, and puts the rest in a fixed order. */
export function normalizeParams(params: PreviewParams): PreviewParams {
  const keys = Object.keys(DEFAULTS) as (keyof PreviewParams)[];
  const given = keys.filter((key) => params[key] !== undefined && params[key] !== DEFAULTS[key]);
  return Object.fromEntries(given.map((key) => [key, params[key]]));
}

export function isDark({ uiMode = 0 }: PreviewParams): boolean {
  return (uiMode & NIGHT_MASK) === NIGHT_YES;
}

export function withNightMode(uiMode: number, dark: boolean): number {
  return (uiMode & ~NIGHT_MASK) | (dark ? NIGHT_YES : NIGHT_NO);
}
