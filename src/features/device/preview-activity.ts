// What AndroidX's PreviewActivity takes, and what its ComposableInvoker can call.
import type { Shot } from "../../pipeline/plan/shot.ts";
import { callOf, providerOf, valueIndexOf } from "../../pipeline/plan/shot-details.ts";
import type { Failure } from "../../schema/results/failure.ts";

export const PREVIEW_ACTIVITY = "androidx.compose.ui.tooling.PreviewActivity";

/** The intent extras, as arguments of `am start`. Both classes go by their JVM names, with `$` before a nested one. */
export function extrasOf(shot: Shot): string[] {
  const { call } = shot.function;
  const provider = providerOf(shot);
  const composable = ["--es", "composable", `${call.className}.${call.methodName}`];
  if (!provider) return composable;
  const providerClass = ["--es", "parameterProviderClassName", provider.className];
  return [...composable, ...providerClass, "--ei", "parameterProviderIndex", `${valueIndexOf(shot) ?? 0}`];
}

/** Explains why PreviewActivity cannot open a preview, or would silently open it with other values. */
export function limitOf(preview: Shot, siblings: Shot[]): Failure | undefined {
  const { declaration } = preview.function;
  const call = callOf(preview);
  const hasSamples = providerOf(preview)?.sampleType !== undefined;
  if (preview.info.args || hasSamples || call.arguments.some(({ generated }) => generated)) {
    const message = `PreviewActivity cannot pass sample or generated values to ${declaration.name}.`;
    return { message, hint: "Call it from a preview that has no parameters." };
  }
  const provided = call.arguments.find(({ provider }) => provider);
  if (provided && provided !== call.arguments[0]) {
    const message = `PreviewActivity passes a provider's value as the first parameter, which "${provided.name}" is not.`;
    return { message, hint: "Make it the first." };
  }
  if (provided?.hasDefault) {
    const message = `PreviewActivity would show the default of "${provided.name}" in place of the provider's value.`;
    return { message, hint: "Remove the default." };
  }
  const isOverloaded = siblings.some(
    ({ function: { call: other } }) =>
      other.className === call.className &&
      other.methodName === call.methodName &&
      other.descriptor !== call.descriptor,
  );
  // With defaults or a provided null, the signature does not match, and PreviewActivity picks another overload.
  if (isOverloaded && call.arguments.length > 0) {
    const message = `PreviewActivity cannot tell ${declaration.name} from another function of that name.`;
    return { message, hint: "Rename one of them." };
  }
  return undefined;
}

/** Suggests a fix for a crash that comes from how the preview is called, rather than from its own code. */
export function hintForCrash(stack: string): string | undefined {
  if (/NoSuchMethodException: .*<init>/.test(stack)) {
    return "PreviewActivity cannot call a member of an object, or of a class that needs arguments. Make it top-level.";
  }
  if (stack.includes("PreviewParameterProvider constructor can not")) {
    return "PreviewActivity needs a provider that is a class with a public constructor of no parameters.";
  }
  if (stack.includes(".unwrapIfInline(")) {
    return "PreviewActivity takes a provided value class only if it wraps a primitive. Provide what it wraps.";
  }
  if (/Unable to (create|instantiate) application|Unable to get provider/.test(stack)) {
    return "On a device your Application and content providers start before the preview. Mend the one that throws.";
  }
  return undefined;
}
