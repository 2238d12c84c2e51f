// Why a function cannot be called as a preview.

import type { Failure } from "../../schema/results/failure.ts";
import type { Provider } from "../../schema/wire/provider.ts";
import type { DiscoveredFunction } from "../discover/compiled.ts";

export const MAX_PROVIDER_VALUES = 1000;

export function refuseFunction(
  { declaration, call, composable, needsReceiver }: DiscoveredFunction,
  samplesFrom?: string,
): Failure | undefined {
  const { name } = declaration;
  if (!composable) return { message: `${name} is not a composable.`, hint: "Add @Composable to it." };
  if (needsReceiver) {
    const hint = "Call it from a preview that has none.";
    return { message: `${name} has a receiver or context parameters, which nothing supplies.`, hint };
  }
  if (samplesFrom !== undefined && call.arguments.length === 0) {
    return { message: `${name} has no parameter for the samples of ${samplesFrom}.`, hint: "Give it one." };
  }
  const required = call.arguments.find((argument) => !argument.hasDefault && !argument.provider && !argument.generated);
  if (required) {
    const hint = "Give it a default value or a @PreviewParameter provider, or mark it @Generate.";
    return { message: `The parameter "${required.name}" of ${name} has no value.`, hint };
  }
  if (call.arguments.filter((argument) => argument.provider).length > 1) {
    return { message: `${name} has more than one @PreviewParameter.`, hint: "Join their values in one provider." };
  }
  return undefined;
}

export function refuseValues({ className, sampleType }: Provider, count: number): Failure | undefined {
  if (sampleType !== undefined) {
    const hint = "Give it a val of that type that is not private.";
    return count > 0 ? undefined : { message: `${className} has no samples of the type ${sampleType}.`, hint };
  }
  if (count === 0) return { message: `${className} gives no values.`, hint: "Give it at least one value." };
  if (count <= MAX_PROVIDER_VALUES) return undefined;
  const message = `${className} gives more than 1,000 values.`;
  return { message, hint: "Set a limit: @PreviewParameter(Provider::class, limit = 10)." };
}
