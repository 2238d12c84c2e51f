import { expect, test } from "@jest/globals";
import { commandPolicy, ignoredRules, verifyPolicy } from "../../../../src/features/a11y/policy.ts";
import type { Settings } from "../../../../src/schema/settings/settings.ts";

test("verify checks when it is enabled or asked to, and then fails on errors", () => {
  expect(verifyPolicy({ failOnErrors: true }, undefined)).toBeUndefined();
  expect(verifyPolicy({ enabled: true }, false)).toBeUndefined();
  expect(verifyPolicy({}, true)).toEqual({ failOn: "errors", annotate: true });
  expect(verifyPolicy({ enabled: true, failOnErrors: false, annotateScreenshots: false }, undefined)).toEqual({
    annotate: false,
  });
  expect(verifyPolicy({ enabled: true, failOnWarnings: true }, undefined)?.failOn).toBe("warnings");
});

test("a11y has a gate only from its flag or the settings, and the flag wins", () => {
  expect(commandPolicy({}, undefined).failOn).toBeUndefined();
  expect(commandPolicy({ enabled: true }, undefined).failOn).toBe("errors");
  expect(commandPolicy({ failOnWarnings: true }, "errors").failOn).toBe("errors");
});

test("the rules of every override that fits are silenced", () => {
  const settings: Settings = {
    overrides: [
      { ignoreRules: ["duplicate-label"] },
      { id: "*.Card", ignoreRules: ["contrast"] },
      { id: "*.Menu", ignoreRules: ["clipped-text"] },
      { module: ":legacy", ignoreRules: ["touch-target"] },
    ],
  };
  const preview = { id: "shop.Card_0", baseId: "shop.Card" };
  expect(ignoredRules(settings, ":app", preview)).toEqual(["duplicate-label", "contrast"]);
});

test("a rule that is silenced for a preview is silenced in every cell of its matrix", () => {
  const settings: Settings = { overrides: [{ id: "shop.Cart", ignoreRules: ["contrast"] }] };
  expect(ignoredRules(settings, ":app", { id: "shop.Cart@dark", baseId: "shop.Cart@dark" })).toEqual(["contrast"]);
});
