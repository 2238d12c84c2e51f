// Labels are part of ids, which users commit with their goldens.
import type { Theme } from "../../schema/options/matrix.ts";
import type { PreviewParams } from "../../schema/wire/declaration.ts";
import type { DeviceChoice } from "./device-choice.ts";
import { toQualifier } from "./locale.ts";
import { normalizeParams, withNightMode } from "./params.ts";

/** What replaces some of a `@Preview`'s arguments: one cell of a matrix. */
export interface Variation {
  /** A BCP 47 language tag. */
  locale?: string;
  device?: DeviceChoice;
  widthDp?: number;
  heightDp?: number;
  theme?: Theme;
  fontScale?: number;
  apiLevel?: number;
}

/** One value of a `@PreviewParameter` provider, or one sample of a matrix. */
export interface ProviderValue {
  index: number;
  displayName: string;
  /** A sample is identified by its name and not its index, so that adding another renames no golden. */
  isSample?: boolean;
}

/** Empty when nothing is varied. */
export function variationLabel({ locale, device, widthDp, heightDp, theme, fontScale, apiLevel }: Variation): string {
  const parts = [
    locale,
    device?.label,
    widthDp && `w${widthDp}`,
    heightDp && `h${heightDp}`,
    theme,
    fontScale && `font${fontScale}`,
    apiLevel && `api${apiLevel}`,
  ];
  return parts.filter(Boolean).join("-");
}

export function variedParams(written: PreviewParams, variation: Variation): PreviewParams {
  const { locale, device, widthDp, heightDp, theme, fontScale, apiLevel } = variation;
  return normalizeParams({
    ...written,
    locale: locale === undefined ? written.locale : toQualifier(locale),
    device: device?.argument ?? written.device,
    widthDp: widthDp ?? written.widthDp,
    heightDp: heightDp ?? written.heightDp,
    uiMode: theme === undefined ? written.uiMode : withNightMode(written.uiMode ?? 0, theme === "dark"),
    fontScale: fontScale ?? written.fontScale,
    apiLevel: apiLevel ?? written.apiLevel,
  });
}

/** The `matrix` field of a result. */
export function placeInMatrix(variation: Variation, value?: ProviderValue): Record<string, string> | undefined {
  const sample = value?.isSample ? value.displayName : undefined;
  const { locale, device, widthDp: width, heightDp: height, theme, fontScale, apiLevel } = variation;
  const axes = Object.entries({ sample, locale, device: device?.label, width, height, theme, fontScale, apiLevel });
  const given = axes.filter(([, place]) => place !== undefined).map(([axis, place]) => [axis, String(place)]);
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}
