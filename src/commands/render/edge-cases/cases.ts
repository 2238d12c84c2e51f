// Chooses a preview's edge cases. Each changes one thing, so that a failure points at its cause.

import type { Values } from "../../../features/arguments/arguments.ts";
import { BASELINE_DPI } from "../../../pipeline/plan/device.ts";
import { chooseDevice } from "../../../pipeline/plan/device-choice.ts";
import type { Variation } from "../../../pipeline/plan/variation.ts";
import { isPartOf } from "../../../schema/results/argument-paths.ts";
import type { ArgumentInfo } from "../../../schema/wire/arguments.ts";
import type { Screen } from "../../../schema/wire/render.ts";

const NARROWEST_DP = 320;
const NARROWEST_PHONE = `spec:width=${NARROWEST_DP}dp,height=568dp,dpi=320`;
const LONG_LIST = 100;
const LONG_TEXT =
  "A much longer text than anyone planned for, with Donaudampfschifffahrtsgesellschaftskapitän in the middle of it";
const RIGHT_TO_LEFT_TEXT = "مرحبا بالعالم 123 שלום";
const EMOJI_TEXT = "🎉 👩‍👩‍👧‍👦 🇧🇷 👍🏽";
const HUGE = new Map([
  ["Byte", "127"],
  ["Short", "32767"],
  ["Int", "2147483647"],
  ["Long", "9223372036854775807"],
  ["Dp", "1000"],
  ["TextUnit", "100"],
]);
const HUGE_DECIMAL = "999999999.99";
/** These types get no negative case, since a negative length is a bug in the caller rather than bad data. */
const LENGTHS = ["Dp", "TextUnit"];
/** Only a collection's first element is varied, since the others are like it. */
const LATER_ELEMENT = /\[[1-9]\d*\]/;
/** Where there are too many cases, those of the later kinds are dropped. */
const KIND_ORDER: ArgumentInfo["kind"][] = ["list", "choice", "object", "text", "integer", "decimal", "boolean"];

export interface Case {
  name: string;
  values: Values;
  screen?: Variation;
}

/** The cases for the whole preview: unchanged, on difficult screens, and with all its texts in other scripts. */
export function wholeCases(screen: Screen, infos: ArgumentInfo[]): Case[] {
  const texts = infos.filter(({ kind, name }) => kind === "text" && !LATER_ELEMENT.test(name));
  const allTexts = (text: string): Values => Object.fromEntries(texts.map((info) => [info.name, fitted(text, info)]));
  // With the system UI shown, only a device sets the width.
  const narrow = screen.systemUi ? { device: chooseDevice(NARROWEST_PHONE) } : { widthDp: NARROWEST_DP };
  const isNarrow = (screen.width * BASELINE_DPI) / screen.dpi <= NARROWEST_DP;
  return [
    { name: "as it is", values: {} },
    { name: "200% font", values: {}, screen: { fontScale: 2 } },
    ...(isNarrow ? [] : [{ name: "narrowest phone", values: {}, screen: narrow }]),
    { name: "dark", values: {}, screen: { theme: "dark" } },
    { name: "right-to-left", values: allTexts(RIGHT_TO_LEFT_TEXT), screen: { locale: "ar" } },
    ...(texts.length > 0 ? [{ name: "emoji", values: allTexts(EMOJI_TEXT) }] : []),
  ];
}

/** The cases for each argument's extreme values, except the value that it already has. */
export function valueCases(infos: ArgumentInfo[]): Case[] {
  const varied = infos.filter(({ name }) => !LATER_ELEMENT.test(name)).toSorted((a, b) => rank(a) - rank(b));
  return varied.flatMap(casesOfValue);
}

function rank({ kind }: ArgumentInfo): number {
  return KIND_ORDER.includes(kind) ? KIND_ORDER.indexOf(kind) : KIND_ORDER.length;
}

function casesOfValue(info: ArgumentInfo): Case[] {
  const extremes = extremesOf(info);
  if (info.nullable) extremes.push(["null", "null"]);
  const tried = new Set([info.value]);
  return extremes.flatMap(([label, value]) => {
    if (tried.has(value)) return [];
    tried.add(value);
    return { name: `${info.name}: ${label}`, values: { [info.name]: value } };
  });
}

/** The cases that pick another subclass or entry, which may have parts of its own. */
export function choicesAmong(cases: Case[], infos: ArgumentInfo[]): Case[] {
  const picks = ({ values }: Case): boolean =>
    infos.some(({ name, choices }) => choices?.includes(values[name] ?? "") === true);
  return cases.filter(picks);
}

/** The extremes of the parts that `choice` brings. `infos` describe the arguments under it. */
export function casesWithin(choice: Case, infos: ArgumentInfo[]): Case[] {
  const parts = infos.filter(({ name }) => Object.keys(choice.values).some((whole) => isPartOf(name, whole)));
  return valueCases(parts).map(({ name, values }) => ({
    name: `${choice.name}, ${name}`,
    values: { ...choice.values, ...values },
  }));
}

type Extreme = readonly [label: string, value: string];

function extremesOf(info: ArgumentInfo): Extreme[] {
  const { kind, min, max, choices = [] } = info;
  switch (kind) {
    case "text":
      return [
        [min ? "shortest" : "empty", fitted("", info)],
        ["very long", fitted(LONG_TEXT, info)],
      ];
    case "list":
      return [
        [min ? "shortest" : "empty", String(min ?? 0)],
        ["long", String(Math.max(min ?? 0, Math.min(max ?? LONG_LIST, LONG_LIST)))],
      ];
    case "integer":
    case "decimal":
      return numberExtremes(info);
    case "boolean":
      return ["true", "false"].map((value) => [value, value]);
    default:
      return choices.map((choice) => [choice, choice]);
  }
}

function numberExtremes({ type, kind, min = -Infinity, max = Infinity }: ArgumentInfo): Extreme[] {
  const huge = HUGE.get(type) ?? (kind === "integer" ? "999999999999" : HUGE_DECIMAL);
  const candidates: Extreme[] = [
    ["zero", "0"],
    ...(LENGTHS.includes(type) ? [] : [["negative", "-1"] as const]),
    ["huge", huge],
    ["lowest", String(min)],
    ["highest", String(max)],
  ];
  const isAllowed = (number: number): boolean => number >= min && number <= max && Math.abs(number) <= Number(huge);
  return candidates.filter(([, value]) => isAllowed(Number(value)));
}

/** Fits a text to `@Size`, which counts UTF-16 units, without cutting a character in half. */
function fitted(text: string, { min = 0, max = Infinity }: ArgumentInfo): string {
  const cut = text.slice(0, max).replace(/\p{Surrogate}$/u, "");
  return cut.padEnd(min, "x");
}
