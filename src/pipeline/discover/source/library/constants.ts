// The values that the compiler inlines for library constants, as of AndroidX Compose 1.12 and Android 16.

export const TOOLING = "androidx.compose.ui.tooling.preview";

export const WEAR_DEVICES = {
  LARGE_ROUND: "id:wearos_large_round",
  SMALL_ROUND: "id:wearos_small_round",
  SQUARE: "id:wearos_square",
  RECT: "id:wearos_rect",
};

const PIXEL_MODELS = `C XL 2 2_XL 3 3_XL 3A 3A_XL 4 4_XL 4A 5 6 6_PRO 6A 7 7_PRO 7A 8 8_PRO 8A
  9 9_PRO 9_PRO_XL 9_PRO_FOLD 9A 10 10A 10_PRO 10_PRO_XL 10_PRO_FOLD 11_PRO_FOLD FOLD TABLET`.split(/\s+/);

export const DEVICES = {
  DEFAULT: "",
  NEXUS_5: "id:Nexus 5",
  NEXUS_5X: "id:Nexus 5X",
  NEXUS_6: "id:Nexus 6",
  NEXUS_6P: "id:Nexus 6P",
  NEXUS_7: "id:Nexus 7",
  NEXUS_7_2013: "id:Nexus 7 2013",
  NEXUS_9: "id:Nexus 9",
  NEXUS_10: "name:Nexus 10",
  PIXEL: "id:pixel",
  ...Object.fromEntries(PIXEL_MODELS.map((model) => [`PIXEL_${model}`, `id:pixel_${model.toLowerCase()}`])),
  AUTOMOTIVE_1024p: "id:automotive_1024p_landscape",
  WEAR_OS_LARGE_ROUND: WEAR_DEVICES.LARGE_ROUND,
  WEAR_OS_SMALL_ROUND: WEAR_DEVICES.SMALL_ROUND,
  WEAR_OS_SQUARE: WEAR_DEVICES.SQUARE,
  WEAR_OS_RECT: WEAR_DEVICES.RECT,
  PHONE: "spec:width=411dp,height=891dp",
  FOLDABLE: "spec:width=673dp,height=841dp",
  TABLET: "spec:width=1280dp,height=800dp,dpi=240",
  DESKTOP: "spec:width=1920dp,height=1080dp,dpi=160",
  TV_720p: "spec:width=1280dp,height=720dp",
  TV_1080p: "spec:width=1920dp,height=1080dp",
};

export const WALLPAPERS = {
  NONE: -1,
  RED_DOMINATED_EXAMPLE: 0,
  GREEN_DOMINATED_EXAMPLE: 1,
  BLUE_DOMINATED_EXAMPLE: 2,
  YELLOW_DOMINATED_EXAMPLE: 3,
};

export const UI_MODES = {
  UI_MODE_TYPE_MASK: 0x0f,
  UI_MODE_TYPE_UNDEFINED: 0,
  UI_MODE_TYPE_NORMAL: 1,
  UI_MODE_TYPE_DESK: 2,
  UI_MODE_TYPE_CAR: 3,
  UI_MODE_TYPE_TELEVISION: 4,
  UI_MODE_TYPE_APPLIANCE: 5,
  UI_MODE_TYPE_WATCH: 6,
  UI_MODE_TYPE_VR_HEADSET: 7,
  UI_MODE_NIGHT_MASK: 0x30,
  UI_MODE_NIGHT_UNDEFINED: 0,
  UI_MODE_NIGHT_NO: 0x10,
  UI_MODE_NIGHT_YES: 0x20,
};

/** In order, from API level 1. */
const ANDROID_RELEASES = `BASE BASE_1_1 CUPCAKE DONUT ECLAIR ECLAIR_0_1 ECLAIR_MR1 FROYO GINGERBREAD GINGERBREAD_MR1
  HONEYCOMB HONEYCOMB_MR1 HONEYCOMB_MR2 ICE_CREAM_SANDWICH ICE_CREAM_SANDWICH_MR1 JELLY_BEAN JELLY_BEAN_MR1
  JELLY_BEAN_MR2 KITKAT KITKAT_WATCH LOLLIPOP LOLLIPOP_MR1 M N N_MR1 O O_MR1 P Q R S S_V2 TIRAMISU UPSIDE_DOWN_CAKE
  VANILLA_ICE_CREAM BAKLAVA`.split(/\s+/);

const VERSION_CODES = {
  ...Object.fromEntries(ANDROID_RELEASES.map((release, index) => [release, index + 1])),
  CUR_DEVELOPMENT: 10000,
};

function membersOf(owner: string, members: Record<string, string | number>): [string, string | number][] {
  return Object.entries(members).map(([name, value]) => [`${owner}.${name}`, value]);
}

/** The library constants, by qualified name. Every number is an `Int`. */
export const LIBRARY_CONSTANTS: ReadonlyMap<string, string | number> = new Map([
  ...membersOf(`${TOOLING}.Devices`, DEVICES),
  ...membersOf(`${TOOLING}.Wallpapers`, WALLPAPERS),
  ...membersOf(`${TOOLING}.AndroidUiModes`, UI_MODES),
  ...membersOf("android.content.res.Configuration", UI_MODES),
  ...membersOf("android.os.Build.VERSION_CODES", VERSION_CODES),
  ...membersOf("androidx.wear.tooling.preview.devices.WearDevices", WEAR_DEVICES),
]);
