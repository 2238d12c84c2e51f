// Rendering details derived from a shot. They are computed on demand, so that varying a shot leaves nothing stale.

import type { Failure } from "../../schema/results/failure.ts";
import type { Provider } from "../../schema/wire/provider.ts";
import type { Animation, Screen } from "../../schema/wire/render.ts";
import type { Call } from "../../schema/wire/scan.ts";
import type { AndroidSdk } from "../../schema/wire/worker.ts";
import { drawsAllOfPreview } from "../model/editions.ts";
import { refuseFunction } from "./refusals.ts";
import { apiLevelFor } from "./rules.ts";
import { planScreen, refuseScreen, type ScreenPlan, scaled, withSystemLook } from "./screen.ts";
import type { SdkPlan } from "./sdk.ts";
import { planSdk } from "./sdk.ts";
import type { Shot } from "./shot.ts";

/** Samples go to the first parameter, in place of any provider that it has. */
export function callOf({ function: { call }, annotation }: Shot): Call {
  const samplesFrom = annotation.matrix?.samplesFrom;
  const [first, ...others] = call.arguments;
  if (samplesFrom === undefined || !first) return call;
  const provider = { className: samplesFrom, sampleType: first.className ?? "kotlin.Any" };
  return { ...call, arguments: [{ ...first, provider, generated: undefined }, ...others] };
}

export function providerOf(shot: Shot): Provider | undefined {
  return callOf(shot).arguments.find((argument) => argument.provider)?.provider;
}

export function valueIndexOf({ value }: Shot): number | undefined {
  return value.kind === "one" ? value.index : undefined;
}

export function screenOf(shot: Shot): Screen {
  return screenPlanOf(shot).screen;
}

export function sdkOf(shot: Shot): AndroidSdk | undefined {
  return sdkPlanOf(shot)?.sdk;
}

/** Absent for a still image. */
export function animationOf({ annotation }: Shot): Animation | undefined {
  return annotation.capture?.request.animation;
}

/** Why the shot cannot be rendered, if it cannot. */
export function refusalOf(shot: Shot): Failure | undefined {
  const { state, annotation } = shot;
  if (state.kind === "excluded") return undefined;
  if (state.kind !== "included") return state.failure;
  return (
    refuseFunction({ ...shot.function, call: callOf(shot) }, annotation.matrix?.samplesFrom) ??
    annotation.capture?.refusal ??
    refuseScreen(screenOf(shot)) ??
    sdkPlanOf(shot)?.refusal
  );
}

export function warningsOf(shot: Shot): string[] {
  const { annotation } = shot;
  // A preview that is never rendered needs no warnings about its screen and API level.
  if (annotation.exclusion !== undefined) return annotation.warnings;
  return [...annotation.warnings, ...screenPlanOf(shot).warnings, ...(sdkPlanOf(shot)?.warnings ?? [])];
}

/** A run asks for each shot's screen many times. A varied shot is a new object, and so gets a plan of its own. */
const screenPlans = new WeakMap<Shot, ScreenPlan>();

function screenPlanOf(shot: Shot): ScreenPlan {
  const plan = screenPlans.get(shot) ?? newScreenPlan(shot);
  screenPlans.set(shot, plan);
  return plan;
}

function newScreenPlan({ info, variation, rules }: Shot): ScreenPlan {
  const onAndroid = drawsAllOfPreview(rules.edition) ? undefined : "in edition 1";
  const obstacle = info.platform === "android" ? onAndroid : "on Desktop";
  return withSystemLook(scaled(planScreen(info.params, variation), rules.settings.scale), info.params, obstacle);
}

function sdkPlanOf(shot: Shot): SdkPlan | undefined {
  const { function: found, annotation, info, rules } = shot;
  if (!found.android || annotation.exclusion !== undefined) return undefined;
  return planSdk(info.params.apiLevel ?? apiLevelFor(rules.settings, info.module, shot), found.android);
}
