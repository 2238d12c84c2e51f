import type { PreviewParams } from "../../../../schema/wire/declaration.ts";
import { DEVICES, TOOLING, UI_MODES, WALLPAPERS, WEAR_DEVICES } from "./constants.ts";

export type PreviewParameter = Exclude<keyof PreviewParams, "toolkit">;

export interface PreviewAnnotation {
  /** In declaration order, which positional arguments follow. */
  parameters: PreviewParameter[];
  sourceOnly: boolean;
  toolkit?: PreviewParams["toolkit"];
}

const JETBRAINS_TOOLING = "org.jetbrains.compose.ui.tooling.preview";
export const TILES_TOOLING = "androidx.wear.tiles.tooling.preview";
const WEAR_TOOLING = "androidx.wear.compose.ui.tooling.preview";

const ANDROIDX_PREVIEW: PreviewAnnotation = {
  parameters: [
    "name",
    "group",
    "apiLevel",
    "widthDp",
    "heightDp",
    "locale",
    "fontScale",
    "showSystemUi",
    "showBackground",
    "backgroundColor",
    "uiMode",
    "device",
    "wallpaper",
  ],
  sourceOnly: false,
};

const JETBRAINS_PREVIEW: PreviewAnnotation = {
  parameters: ["name", "group", "widthDp", "heightDp", "locale", "showBackground", "backgroundColor"],
  sourceOnly: false,
};

const TILE_PREVIEW: PreviewAnnotation = {
  parameters: ["name", "group", "locale", "device", "fontScale"],
  sourceOnly: false,
  toolkit: "tiles",
};

export const PREVIEW_ANNOTATIONS: ReadonlyMap<string, PreviewAnnotation> = new Map([
  [`${TOOLING}.Preview`, ANDROIDX_PREVIEW],
  [`${JETBRAINS_TOOLING}.Preview`, JETBRAINS_PREVIEW],
  ["androidx.compose.desktop.ui.tooling.preview.Preview", { parameters: [], sourceOnly: true }],
  ["androidx.glance.preview.Preview", { parameters: ["widthDp", "heightDp"], sourceOnly: false, toolkit: "glance" }],
  [`${TILES_TOOLING}.Preview`, TILE_PREVIEW],
]);

export const PARAMETER_ANNOTATIONS: ReadonlySet<string> = new Set([
  `${TOOLING}.PreviewParameter`,
  `${JETBRAINS_TOOLING}.PreviewParameter`,
]);

function screen(name: string, device: string): PreviewParams {
  return { name, device, showSystemUi: true };
}

function watch(group: string, device: string): PreviewParams {
  return { group, device, showSystemUi: true, showBackground: true, backgroundColor: 0xff000000 };
}

function watchFont(size: string, fontScale: number): PreviewParams {
  return { ...watch(`Fonts - ${size}`, WEAR_DEVICES.SMALL_ROUND), fontScale };
}

const SMALL_ROUND = watch("Devices - Small Round", WEAR_DEVICES.SMALL_ROUND);
const LARGE_ROUND = watch("Devices - Large Round", WEAR_DEVICES.LARGE_ROUND);

/** The multipreviews that AndroidX ships, each with its entries in order. */
export const MULTIPREVIEWS: ReadonlyMap<string, PreviewParams[]> = new Map<string, PreviewParams[]>([
  [
    `${TOOLING}.PreviewLightDark`,
    [{ name: "Light" }, { name: "Dark", uiMode: UI_MODES.UI_MODE_NIGHT_YES | UI_MODES.UI_MODE_TYPE_NORMAL }],
  ],
  [
    `${TOOLING}.PreviewFontScale`,
    [85, 100, 115, 130, 150, 180, 200].map((percent) => ({ name: `${percent}%`, fontScale: percent / 100 })),
  ],
  [
    `${TOOLING}.PreviewDynamicColors`,
    [
      { name: "Red", wallpaper: WALLPAPERS.RED_DOMINATED_EXAMPLE },
      { name: "Blue", wallpaper: WALLPAPERS.BLUE_DOMINATED_EXAMPLE },
      { name: "Green", wallpaper: WALLPAPERS.GREEN_DOMINATED_EXAMPLE },
      { name: "Yellow", wallpaper: WALLPAPERS.YELLOW_DOMINATED_EXAMPLE },
    ],
  ],
  [
    `${TOOLING}.PreviewScreenSizes`,
    [
      screen("Phone", DEVICES.PHONE),
      screen("Phone - Landscape", `${DEVICES.PHONE},orientation=landscape,dpi=420`),
      screen("Unfolded Foldable", DEVICES.FOLDABLE),
      screen("Tablet", `${DEVICES.TABLET},orientation=portrait`),
      screen("Tablet - Landscape", DEVICES.TABLET),
      screen("Desktop", DEVICES.DESKTOP),
    ],
  ],
  [`${WEAR_TOOLING}.WearPreviewSmallRound`, [SMALL_ROUND]],
  [`${WEAR_TOOLING}.WearPreviewLargeRound`, [LARGE_ROUND]],
  [`${WEAR_TOOLING}.WearPreviewSquare`, [watch("Devices - Small Square", WEAR_DEVICES.SQUARE)]],
  [`${WEAR_TOOLING}.WearPreviewDevices`, [LARGE_ROUND, SMALL_ROUND]],
  [
    `${WEAR_TOOLING}.WearPreviewFontScales`,
    [
      watchFont("Small", 0.94),
      watchFont("Normal", 1),
      watchFont("Medium", 1.06),
      watchFont("Large", 1.12),
      watchFont("Larger", 1.18),
      watchFont("Largest", 1.24),
    ],
  ],
]);
