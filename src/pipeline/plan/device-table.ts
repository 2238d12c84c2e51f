export interface Device {
  /** In pixels. */
  width: number;
  height: number;
  dpi: number;
  round: boolean;
}

export const DEFAULT_DEVICE: Device = { width: 1080, height: 2340, dpi: 440, round: false };

const SIZES: [width: number, height: number, dpi: number, ...ids: string[]][] = [
  [1080, 1920, 420, "pixel", "pixel_2", "Nexus 5X"],
  [1080, 1920, 480, "Nexus 5"],
  [1440, 2560, 560, "pixel_xl", "Nexus 6", "Nexus 6P"],
  [1440, 2880, 560, "pixel_2_xl"],
  [1080, 2160, 440, "pixel_3"],
  [1440, 2960, 560, "pixel_3_xl"],
  [1080, 2220, 440, "pixel_3a"],
  [1080, 2160, 400, "pixel_3a_xl"],
  [1080, 2280, 440, "pixel_4"],
  [1440, 3040, 560, "pixel_4_xl"],
  [1080, 2340, 440, "pixel_4a", "pixel_5"],
  [1440, 3120, 560, "pixel_6_pro", "pixel_7_pro"],
  [1080, 2400, 420, "pixel_6", "pixel_6a", "pixel_7", "pixel_7a", "pixel_8", "pixel_8a", "medium_phone"],
  [1344, 2992, 480, "pixel_8_pro", "pixel_9_pro_xl", "pixel_10_pro_xl"],
  [1080, 2424, 420, "pixel_9", "pixel_9a", "pixel_10", "pixel_10a"],
  [1280, 2856, 480, "pixel_9_pro", "pixel_10_pro"],
  [2208, 1840, 420, "pixel_fold"],
  [2076, 2152, 390, "pixel_9_pro_fold", "pixel_10_pro_fold"],
  [2560, 1600, 320, "pixel_tablet", "medium_tablet", "Nexus 10"],
  [2560, 1800, 320, "pixel_c"],
  [800, 1280, 213, "Nexus 7"],
  [1200, 1920, 320, "Nexus 7 2013"],
  [2048, 1536, 320, "Nexus 9"],
  [720, 1280, 320, "small_phone"],
  [384, 384, 320, "wearos_small_round"],
  [454, 454, 320, "wearos_large_round"],
  [360, 360, 320, "wearos_square"],
  [402, 476, 320, "wearos_rect"],
  [1366, 768, 160, "desktop_small"],
  [3840, 2160, 320, "desktop_medium"],
  [1920, 1080, 160, "desktop_large"],
  [1024, 768, 160, "automotive_1024p_landscape"],
  [1280, 720, 213, "tv_720p"],
  [1920, 1080, 320, "tv_1080p"],
];

/** Display names that differ from their id in more than case and spacing. */
const IDS_BY_NAME = new Map([
  ["Nexus 7 (2012)", "Nexus 7"],
  ["Nexus 7", "Nexus 7 2013"],
  ["Wear OS Rectangular", "wearos_rect"],
  ["Small Desktop", "desktop_small"],
  ["Medium Desktop", "desktop_medium"],
  ["Large Desktop", "desktop_large"],
  ["Television (720p)", "tv_720p"],
  ["Television (1080p)", "tv_1080p"],
]);

const DEVICES = new Map<string, Device>(
  SIZES.flatMap(([width, height, dpi, ...ids]) =>
    ids.map((id): [string, Device] => [id, { width, height, dpi, round: id.endsWith("_round") }]),
  ),
);

export const DEVICE_IDS = [...DEVICES.keys()];

export function deviceWithId(id: string): Device | undefined {
  return DEVICES.get(id);
}

export function deviceNamed(name: string): Device | undefined {
  return DEVICES.get(idOfDeviceNamed(name) ?? "");
}

export function idOfDeviceNamed(name: string): string | undefined {
  const lettersOf = (text: string): string => text.toLowerCase().replace(/[^a-z0-9]/g, "");
  return IDS_BY_NAME.get(name) ?? DEVICE_IDS.find((known) => lettersOf(known) === lettersOf(name));
}
