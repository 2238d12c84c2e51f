import { MAX_PIXELS } from "../../lib/image/limits.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { PreviewParams } from "../../schema/wire/declaration.ts";
import type { Screen } from "../../schema/wire/render.ts";
import { WALLPAPERS } from "../discover/source/library/constants.ts";
import { BASELINE_DPI, parseDevice } from "./device.ts";
import { specOf, systemUiOf, warningsOfSpec } from "./device-spec.ts";
import { DEFAULT_DEVICE } from "./device-table.ts";
import { isRightToLeft, parseLocale } from "./locale.ts";

const DEFAULT_LOCALE = "en-US";
export const MAX_SIZE_DP = 2000;

export interface ScreenPlan {
  screen: Screen;
  /** Arguments that could not be applied as written. */
  warnings: string[];
}

/**
 * Applies normalized `@Preview` arguments as Android Studio does, except that a `forced` size also applies with system
 * UI.
 */
export function planScreen(
  params: PreviewParams,
  forced: Pick<PreviewParams, "widthDp" | "heightDp"> = {},
): ScreenPlan {
  const warnings: string[] = [];
  const orWarn = <T>(parsed: T | undefined, fallback: T, warning: string): T => {
    if (parsed === undefined) warnings.push(warning);
    return parsed ?? fallback;
  };

  const deviceWarning = `The device "${params.device}" is unknown or malformed, so pixel_5 is used.`;
  const device = params.device ? orWarn(parseDevice(params.device), DEFAULT_DEVICE, deviceWarning) : DEFAULT_DEVICE;
  const localeWarning = `The locale "${params.locale}" is ignored. Write it as a qualifier: fr, fr-rFR or b+sr+Latn.`;
  const locale = params.locale ? orWarn(parseLocale(params.locale), DEFAULT_LOCALE, localeWarning) : DEFAULT_LOCALE;
  const { fontScale = 1 } = params;
  const systemUi = params.showSystemUi ?? false;

  const pixelsOf = (name: "widthDp" | "heightDp"): number | undefined => {
    const dp = systemUi ? forced[name] : params[name];
    if (dp === undefined) return undefined;
    const clamped = Math.min(Math.max(dp, 1), MAX_SIZE_DP);
    if (clamped !== dp) warnings.push(`${name} must be from 1 to ${MAX_SIZE_DP}, so ${clamped} is used.`);
    return Math.max(1, Math.trunc((clamped * device.dpi) / BASELINE_DPI));
  };
  const width = pixelsOf("widthDp");
  const height = pixelsOf("heightDp");

  const screen: Screen = {
    width: width ?? device.width,
    height: height ?? device.height,
    wrapWidth: width === undefined && !systemUi,
    wrapHeight: height === undefined && !systemUi,
    dpi: device.dpi,
    fontScale: orWarn(fontScale > 0 ? fontScale : undefined, 1, "fontScale must be above 0, so 1 is used."),
    uiMode: params.uiMode ?? 0,
    locale,
    rightToLeft: locale !== DEFAULT_LOCALE && isRightToLeft(locale),
    round: device.round,
    systemUi,
    showBackground: systemUi || (params.showBackground ?? false),
    backgroundColor: params.showBackground && params.backgroundColor ? toArgb(params.backgroundColor) : undefined,
  };
  return { screen, warnings: [...warnings, ...warningsOfSpec(specOf(params.device))] };
}

/** The same screen in dp, at another density. */
export function scaled(plan: ScreenPlan, scale = 1): ScreenPlan {
  const { screen } = plan;
  const dpi = Math.round(screen.dpi * scale);
  // Rounded up, since Android rounds down to dp, and a screen that lost one could fall into a smaller size class.
  const pixels = (length: number): number => Math.ceil((length * dpi) / screen.dpi);
  return { ...plan, screen: { ...screen, dpi, width: pixels(screen.width), height: pixels(screen.height) } };
}

/** Adds the wallpaper, cutout and navigation, or else warns of them. `obstacle` completes "… is not applied". */
export function withSystemLook(plan: ScreenPlan, params: PreviewParams, obstacle: string | undefined): ScreenPlan {
  const { screen } = plan;
  const warnings = [...plan.warnings];
  const wallpaper = Object.values(WALLPAPERS).find((known) => known === params.wallpaper);
  if (wallpaper !== params.wallpaper) warnings.push(`The wallpaper ${params.wallpaper} is unknown, and is ignored.`);

  const look = { wallpaper, ...(screen.systemUi ? systemUiOf(specOf(params.device)) : {}) };
  if (obstacle === undefined) return { screen: { ...screen, ...look }, warnings };
  const asked = Object.entries(look).filter(([, value]) => value !== undefined);
  return { screen, warnings: [...warnings, ...asked.map(([name]) => `${name} is not applied ${obstacle}.`)] };
}

export function refuseScreen({ width, height }: Screen): Failure | undefined {
  if (width * height <= MAX_PIXELS) return undefined;
  const message = `A screen of ${width}x${height} pixels is over the limit of 64 megapixels.`;
  return { message, hint: "Use a smaller size or a lower dpi." };
}

/** Studio passes the colour on as unpadded hex, which makes 0xRRGGBB opaque. */
function toArgb(color: number): number {
  const argb = color >>> 0;
  return argb <= 0xffffff ? (argb | 0xff000000) >>> 0 : argb;
}
