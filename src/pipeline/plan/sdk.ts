import type { Failure } from "../../schema/results/failure.ts";
import type { AndroidModel } from "../../schema/wire/model.ts";
import type { AndroidSdk } from "../../schema/wire/worker.ts";

export interface SdkPlan {
  sdk?: AndroidSdk;
  warnings: string[];
  refusal?: Failure;
}

/** The Android SDK for a preview's `apiLevel`: that one, or the nearest that can run. */
export function planSdk(requested: number | undefined, android: AndroidModel): SdkPlan {
  const { oldestApiLevel, newestApiLevel, defaultApiLevel, minSdk = 1, sdkJars } = android;
  if (minSdk > newestApiLevel) {
    const message = `The module's minSdk is ${minSdk}, and the newest API level that can run is ${newestApiLevel}.`;
    const hint = "API level 36 needs JDK 21 or newer. For a higher minSdk, move the previews to a library module.";
    return { warnings: [], refusal: { message, hint } };
  }
  const wanted = requested ?? defaultApiLevel;
  const apiLevel = Math.min(Math.max(wanted, oldestApiLevel), newestApiLevel);
  const range = `Robolectric, this JDK and minSdk allow ${oldestApiLevel} to ${newestApiLevel}`;
  const warnings = apiLevel === wanted ? [] : [`API level ${apiLevel} is used in place of ${wanted}: ${range}.`];

  const jar = sdkJars[apiLevel];
  if (jar) return { sdk: { apiLevel, jar }, warnings };
  const message = `Gradle did not fetch API level ${apiLevel}, since this module's sources do not spell it out.`;
  return { warnings, refusal: { message, hint: `Add "apiLevels": [${apiLevel}] to composeproof.json.` } };
}
