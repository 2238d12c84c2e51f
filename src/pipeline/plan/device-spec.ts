// The grammar of a `spec:` device, apart from the size that it gives.
import { likelyMeant } from "../../lib/typos.ts";
import type { Cutout, Screen } from "../../schema/wire/render.ts";

const PREFIX = "spec:";
const CUTOUTS: Cutout[] = ["corner", "double", "punch_hole", "tall"];
const CHOICES = new Map([
  ["cutout", ["none", ...CUTOUTS]],
  ["navigation", ["gesture", "buttons"]],
]);
const LEGACY_KEYS = ["id", "shape", "unit"];
const KEYS = ["parent", "width", "height", "dpi", "orientation", "isRound", "chinSize", ...CHOICES.keys()];
/** What a media query reads. */
const CAPABILITY_KEYS = [
  "windowPosture",
  "pointerPrecision",
  "keyboardKind",
  "hasCamera",
  "hasMicrophone",
  "viewingDistance",
];
/** Their values in the constants of `Devices`, which gained them after Compose 1.12. */
const CAPABILITIES_OF_CONSTANTS = [
  "flat coarse virtual true true near",
  "tabletop coarse virtual true true near",
  "flat coarse virtual true true medium",
  "flat fine physical true true medium",
  "flat none virtual false true far",
];

export type Spec = Map<string, string>;

/** Empty for a device that is no spec. */
export function specOf(device = ""): Spec {
  const text = device.trim();
  const entries = text.startsWith(PREFIX) ? text.slice(PREFIX.length).split(",") : [];
  return new Map(entries.filter((entry) => entry.trim()).map(keyAndValue));
}

export function systemUiOf(spec: Spec): Pick<Screen, "cutout" | "navigation"> {
  return {
    cutout: CUTOUTS.find((cutout) => cutout === spec.get("cutout")),
    navigation: spec.get("navigation") === "buttons" ? "buttons" : undefined,
  };
}

export function warningsOfSpec(spec: Spec): string[] {
  const capabilities = CAPABILITY_KEYS.filter((key) => spec.has(key));
  const others = [...spec].filter(([key]) => !capabilities.includes(key) && !LEGACY_KEYS.includes(key));
  const warnings = others.flatMap(([key, value]) => warningOfEntry(key, value) ?? []);
  if (capabilities.length === 0 || hasCapabilitiesOfConstant(spec)) return warnings;
  return [...warnings, `These keys of the device spec are not applied: ${capabilities.join(", ")}.`];
}

/** Spells a spec as Compose 1.8 does, so that a Compose which spells its constants otherwise renames no golden. */
export function respelled(device: string): string {
  const spec = specOf(device);
  if (spec.size === 0) return device;
  if (hasCapabilitiesOfConstant(spec)) for (const key of CAPABILITY_KEYS) spec.delete(key);
  const entries = [...(spec.has("unit") ? fromLegacy(spec) : spec)];
  return PREFIX + entries.map(([key, value]) => `${key}=${value}`).join(",");
}

function fromLegacy(legacy: Spec): Spec {
  const spec = new Map([...legacy].filter(([key]) => !LEGACY_KEYS.includes(key)));
  for (const side of ["width", "height"]) spec.set(side, `${legacy.get(side)}${legacy.get("unit")}`);
  if (spec.get("dpi") === "420") spec.delete("dpi");
  return legacy.get("shape") === "Round" ? spec.set("isRound", "true") : spec;
}

function hasCapabilitiesOfConstant(spec: Spec): boolean {
  return CAPABILITIES_OF_CONSTANTS.includes(CAPABILITY_KEYS.map((key) => spec.get(key)).join(" "));
}

function warningOfEntry(key: string, value: string): string | undefined {
  if (!KEYS.includes(key)) {
    const meant = likelyMeant(key, KEYS);
    const advice = meant ? `Did you mean ${meant}?` : `The keys are: ${KEYS.join(", ")}.`;
    return `The device spec has an unknown key "${key}", which is ignored. ${advice}`;
  }
  const choices = CHOICES.get(key);
  if (!choices || choices.includes(value)) return undefined;
  return `The device spec's ${key} "${value}" is ignored. Write one of: ${choices.join(", ")}.`;
}

function keyAndValue(entry: string): [string, string] {
  const [key = "", ...value] = entry.split("=");
  return [key.trim(), value.join("=").trim()];
}
