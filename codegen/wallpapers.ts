// The colours that Android derives from a wallpaper, by Material's own algorithm.
import { type DynamicColor, Hct, MaterialDynamicColors, SchemeTonalSpot } from "@material/material-color-utilities";

/** The main colour of each constant of `Wallpapers`: red, green, blue and yellow. */
const SEEDS = [0xffc62828, 0xff2e7d32, 0xff1565c0, 0xfff9c80e];
/** Shade 0 is white, and 1000 is black. */
const SHADES = [0, 10, 50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 1000];

/** For each `system_` colour of Android, its value under each wallpaper. */
export function wallpapersView(): object {
  const wallpapers = SEEDS.map((seed) => new Map([...shadesOf(seed), ...rolesOf(seed)]));
  const names = [...(wallpapers[0]?.keys() ?? [])];
  const valuesOf = (name: string): string => wallpapers.map((colors) => colors.get(name)?.toString(16)).join(" ");
  return { colors: names.map((name) => ({ name: `system_${name}`, values: valuesOf(name) })) };
}

function schemeOf(seed: number, isDark: boolean): SchemeTonalSpot {
  return new SchemeTonalSpot(Hct.fromInt(seed), isDark, 0);
}

function shadesOf(seed: number): [string, number][] {
  const scheme = schemeOf(seed, false);
  const palettes = {
    accent1: scheme.primaryPalette,
    accent2: scheme.secondaryPalette,
    accent3: scheme.tertiaryPalette,
    neutral1: scheme.neutralPalette,
    neutral2: scheme.neutralVariantPalette,
  };
  return Object.entries(palettes).flatMap(([name, palette]) =>
    SHADES.map((shade): [string, number] => [`${name}_${shade}`, palette.tone(100 - shade / 10)]),
  );
}

/** Android has these from API level 34 on. A fixed role is the same in light and dark. */
function rolesOf(seed: number): [string, number][] {
  const roles = Object.values(MaterialDynamicColors).filter((it): it is DynamicColor => typeof it?.name === "string");
  return roles.flatMap((role): [string, number][] => {
    const [light, dark] = [role.getArgb(schemeOf(seed, false)), role.getArgb(schemeOf(seed, true))];
    if (role.name.includes("fixed")) return [[role.name, light]];
    return [
      [`${role.name}_light`, light],
      [`${role.name}_dark`, dark],
    ];
  });
}
