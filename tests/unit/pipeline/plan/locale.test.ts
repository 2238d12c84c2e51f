import { expect, test } from "@jest/globals";
import { isRightToLeft, parseLocale } from "../../../../src/pipeline/plan/locale.ts";

test.each([
  ["fr", "fr"],
  ["fil", "fil"],
  ["fr-rFR", "fr-FR"],
  ["ar-rXB", "ar-XB"],
  ["b+sr+Latn", "sr-Latn"],
  ["b+es+419", "es-419"],
  ["b+zh+Hant+TW", "zh-Hant-TW"],
])("the qualifier %s is the tag %s", (qualifier, tag) => {
  expect(parseLocale(qualifier)).toBe(tag);
});

test.each(["", "f", "french", "fr-FR", "fr_FR", "fr-r", "fr-rFRA", " fr", "b+", "b+sr+"])("%j is no locale", (text) => {
  expect(parseLocale(text)).toBeUndefined();
});

test.each(["ar", "ar-XB", "he", "iw", "fa", "ur", "dv", "ckb", "az-Arab", "pa-PK"])("%s runs right to left", (tag) => {
  expect(isRightToLeft(tag)).toBe(true);
});

test.each(["en-US", "en-XA", "ja", "az", "pa", "ar-Latn", "zzz"])("%s runs left to right", (tag) => {
  expect(isRightToLeft(tag)).toBe(false);
});
