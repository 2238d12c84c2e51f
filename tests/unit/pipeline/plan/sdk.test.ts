import { expect, test } from "@jest/globals";
import { planSdk } from "../../../../src/pipeline/plan/sdk.ts";

const ANDROID = {
  oldestApiLevel: 26,
  newestApiLevel: 35,
  defaultApiLevel: 34,
  sandboxClasspath: [],
  sdkJars: { 26: "26.jar", 34: "34.jar", 35: "35.jar" },
};

test.each([
  [undefined, 34],
  [26, 26],
  [35, 35],
])("apiLevel %s runs on %i", (requested, apiLevel) => {
  expect(planSdk(requested, ANDROID)).toEqual({ sdk: { apiLevel, jar: `${apiLevel}.jar` }, warnings: [] });
});

test.each([
  [25, 26],
  [36, 35],
])("apiLevel %i cannot run, so %i is used with a warning", (requested, apiLevel) => {
  expect(planSdk(requested, ANDROID)).toEqual({
    sdk: { apiLevel, jar: `${apiLevel}.jar` },
    warnings: [expect.stringContaining(`${apiLevel} is used in place of ${requested}`)],
  });
});

test("a level that was not fetched is refused, with the setting that fetches it", () => {
  expect(planSdk(30, ANDROID)).toEqual({
    warnings: [],
    refusal: { message: expect.stringContaining("level 30"), hint: expect.stringContaining('"apiLevels": [30]') },
  });
});
