import { type Spec, specOf } from "./device-spec.ts";
import { type Device, deviceNamed, deviceWithId } from "./device-table.ts";

const SPEC_DEFAULT_DPI = 420;
export const BASELINE_DPI = 160;
/** Android Studio moves a spec's dpi to the nearest of these. */
const DENSITIES = [120, 140, 160, 180, 200, 220, 240, 260, 280, 300, 320, 340, 360, 420, 440, 480, 560, 640];

/** Reads `@Preview`'s `device`: `id:`, `name:` or `spec:`. Undefined when it is unknown or malformed. */
export function parseDevice(text: string): Device | undefined {
  const [, form, rest = ""] = /^(id|name|spec):(.*)$/s.exec(text.trim()) ?? [];
  if (form === "id") return deviceWithId(rest);
  if (form === "name") return deviceNamed(rest);
  if (form !== "spec") return undefined;

  const spec = specOf(text);
  const parent = spec.get("parent");
  const device = parent === undefined ? sizedDevice(spec) : deviceWithId(parent);
  return device && oriented(device, spec.get("orientation"));
}

function sizedDevice(spec: Spec): Device | undefined {
  // The legacy spelling gives bare numbers and one `unit` for both.
  const legacyUnit = spec.get("unit") ?? "";
  const width = length(`${spec.get("width")}${legacyUnit}`);
  const height = length(`${spec.get("height")}${legacyUnit}`);
  const dpiText = spec.get("dpi") ?? String(SPEC_DEFAULT_DPI);
  if (!width || !height || width.unit !== height.unit || !/^[1-9]\d{0,4}$/.test(dpiText)) return undefined;

  const dpi = nearestDensity(Number(dpiText));
  const scale = width.unit === "dp" ? dpi / BASELINE_DPI : 1;
  const hasChin = (length(spec.get("chinSize") ?? "")?.amount ?? 0) > 0;
  const device = {
    width: Math.round(width.amount * scale),
    height: Math.round(height.amount * scale),
    dpi,
    round: spec.get("isRound")?.toLowerCase() === "true" || spec.get("shape") === "Round" || hasChin,
  };
  return device.width > 0 && device.height > 0 ? device : undefined;
}

function length(text: string): { amount: number; unit: string } | undefined {
  const [, amount, unit] = /^(\d{1,9}(?:\.\d+)?)(dp|px)$/.exec(text) ?? [];
  return unit ? { amount: Number(amount), unit } : undefined;
}

function nearestDensity(dpi: number): number {
  return DENSITIES.reduce((best, next) => (Math.abs(next - dpi) < Math.abs(best - dpi) ? next : best));
}

function oriented(device: Device, orientation: string | undefined): Device | undefined {
  const short = Math.min(device.width, device.height);
  const long = Math.max(device.width, device.height);
  switch (orientation) {
    case undefined:
      return device;
    case "portrait":
      return { ...device, width: short, height: long };
    case "landscape":
      return { ...device, width: long, height: short };
    default:
      return undefined;
  }
}
