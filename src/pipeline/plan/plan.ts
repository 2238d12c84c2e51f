import { groupBy } from "../../lib/lists.ts";
import { compareText } from "../../lib/text.ts";
import type { Failure, PreviewInfo } from "../../schema/results/results.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ArgumentRequest } from "../../schema/wire/arguments.ts";
import type { Declaration, PreviewParams } from "../../schema/wire/declaration.ts";
import type { TargetModel } from "../../schema/wire/model.ts";
import type { Provider } from "../../schema/wire/provider.ts";
import type { Screen } from "../../schema/wire/render.ts";
import type { Call } from "../../schema/wire/scan.ts";
import type { AndroidSdk } from "../../schema/wire/worker.ts";
import type { DiscoveredFunction } from "../discover/compiled.ts";
import type { PlannedCapture } from "./capture.ts";
import { type Identity, identify, type ProviderValue } from "./ids.ts";
import type { AnnotatedMatrix } from "./matrix-options.ts";
import { refuseFunction, refuseValues } from "./refusals.ts";
import { exclusionOf } from "./rules.ts";
import { planScreen, refuseScreen } from "./screen.ts";
import { planSdk } from "./sdk.ts";
import { shotsOf } from "./shots.ts";
import { placeInMatrix, type Variation } from "./variation.ts";

/** One image to render, or, before `withValues`, one for each value of `provider`. */
export interface PlannedPreview extends Identity {
  info: Omit<PreviewInfo, "id">;
  declaration: Declaration;
  /** The `@Preview`'s own arguments. Those in `info` are with `variation` applied. */
  written: PreviewParams;
  matrix?: AnnotatedMatrix;
  variation?: Variation;
  /** Set on the stand-in for a matrix that is too large, whose count its values multiply. */
  cellCount?: number;
  /** The ids that it had before the flags varied it. */
  variedFrom?: string[];
  call: Call;
  provider?: Provider;
  value?: ProviderValue;
  valueIndex?: number;
  /** It was refused or excluded before its provider gave any values, or its matrix any cells. */
  lacksValues?: boolean;
  arguments?: ArgumentRequest;
  screen: Screen;
  capture?: PlannedCapture;
  sdk?: AndroidSdk;
  warnings: string[];
  /** Why it cannot be rendered. */
  refusal?: Failure;
  /** Why it is skipped. */
  exclusion?: string;
}

export function planPreviews(
  functions: DiscoveredFunction[],
  module: string,
  target: Pick<TargetModel, "platform" | "android">,
): PlannedPreview[] {
  const { platform, android } = target;
  const previews = functions.flatMap((found) =>
    shotsOf(found.previews, found.options).map(({ params, capture, matrix, warnings, exclusion }): PlannedPreview => {
      const { declaration, file, line } = found;
      const call = withSamples(found.call, matrix?.samplesFrom);
      const unfit = refuseFunction({ ...found, call }, matrix?.samplesFrom);
      const { screen, warnings: screenWarnings } = planScreen(params);
      const sdkPlan = android && planSdk(params.apiLevel, android);
      const preview = {
        ...identify(declaration, params, undefined, capture),
        info: { module, platform, function: declaration.name, file, line, params, capture: capture?.request },
        declaration,
        written: params,
        call,
        screen,
      };
      if (exclusion) return { ...preview, warnings, exclusion };
      return {
        ...preview,
        matrix,
        provider: call.arguments.find((argument) => argument.provider)?.provider,
        capture,
        sdk: sdkPlan?.sdk,
        warnings: [...warnings, ...screenWarnings, ...(sdkPlan?.warnings ?? [])],
        refusal: unfit ?? capture?.refusal ?? refuseScreen(screen) ?? sdkPlan?.refusal,
      };
    }),
  );
  return refuseCollisions(previews).sort((a, b) => comparePlaces(a.info, b.info));
}

/** One preview for each of the provider's values, given their display names. */
export function withValues(preview: PlannedPreview, displayNames: string[]): PlannedPreview[] {
  const { declaration, written, capture, variation = {}, provider, info } = preview;
  const refusal = provider && refuseValues(provider, displayNames.length);
  if (refusal) return [refused(preview, refusal)];
  return displayNames.map((displayName, index) => {
    const value = { index, displayName, isSample: provider?.sampleType !== undefined };
    return {
      ...preview,
      ...identify(declaration, written, value, capture, variation),
      info: { ...info, matrix: placeInMatrix(variation, value) },
      value,
      valueIndex: index,
      lacksValues: undefined,
    };
  });
}

/** Its provider was not run or failed, or its matrix was refused, so it stands for images that are not known. */
export function standsForValues({ provider, value, lacksValues }: PlannedPreview): boolean {
  return lacksValues === true || (provider !== undefined && value === undefined);
}

export function refused(preview: PlannedPreview, refusal: Failure): PlannedPreview {
  return { ...preview, refusal };
}

/** An excluded preview is never rendered, so what would have refused it no longer matters. */
export function withExclusion(preview: PlannedPreview, settings: Settings): PlannedPreview {
  const exclusion = exclusionOf(settings, preview.info.module, preview);
  if (exclusion === undefined) return preview;
  const lacksValues = preview.lacksValues || (preview.provider !== undefined && preview.valueIndex === undefined);
  return { ...preview, exclusion, lacksValues, refusal: undefined };
}

export function comparePlaces(a: Pick<PreviewInfo, "file" | "line">, b: Pick<PreviewInfo, "file" | "line">): number {
  return compareText(a.file ?? "", b.file ?? "") || (a.line ?? 0) - (b.line ?? 0);
}

/** Samples go to the first parameter, in place of any provider that it has. */
function withSamples(call: Call, samplesFrom: string | undefined): Call {
  const [first, ...others] = call.arguments;
  if (samplesFrom === undefined || !first) return call;
  const provider = { className: samplesFrom, sampleType: first.className ?? "kotlin.Any" };
  return { ...call, arguments: [{ ...first, provider, generated: undefined }, ...others] };
}

/** Two previews with one golden would overwrite each other, and one of them would go unchecked. */
function refuseCollisions(previews: PlannedPreview[]): PlannedPreview[] {
  const byId = groupBy(previews, ({ id }) => id);
  return previews.map((preview) => {
    if (byId.get(preview.id)?.length === 1) return preview;
    return refused(preview, { message: `Another preview also has the id ${preview.id}.`, hint: "Rename one of them." });
  });
}
