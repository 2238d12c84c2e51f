import type { Failure } from "../../schema/results/failure.ts";
import type { PreviewInfo } from "../../schema/results/preview.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { Declaration, OptionAnnotation, PreviewParams } from "../../schema/wire/declaration.ts";
import type { AndroidModel } from "../../schema/wire/model.ts";
import type { DiscoveredFunction } from "../discover/compiled.ts";
import type { Edition } from "../model/editions.ts";
import type { PreviewAnnotation } from "./annotations.ts";
import type { Identity } from "./ids.ts";
import { identify } from "./ids.ts";
import type { ProviderValue, Variation } from "./variation.ts";
import { placeInMatrix, variedParams } from "./variation.ts";

/** The facts about a preview function that both the source scan and the class scan provide. */
export interface PreviewFunction {
  declaration: Declaration;
  previews: PreviewParams[];
  options: OptionAnnotation[];
  annotationNames: string[];
  /** The path from the project root. Absent when the source file is not one of the module's. */
  file?: string;
  line?: number;
}

/** A function in a target's classes, which can be called. */
export interface CompiledPreviewFunction extends DiscoveredFunction {
  /** The API levels that its target can render on. Absent on Desktop. */
  android?: AndroidModel;
}

/** What a target's shots are planned under. */
export interface Rules {
  settings: Settings;
  edition: Edition;
}

/** One image to take: a function with one of its annotations, one cell of its matrix and one value of its provider. */
export interface Shot<Function extends PreviewFunction = CompiledPreviewFunction> extends Identity {
  /** The fields that are copied into the shot's result. These `params` have the variation applied. */
  info: Omit<PreviewInfo, "id">;
  function: Function;
  annotation: PreviewAnnotation;
  variation: Variation;
  value: ShotValue;
  state: ShotState;
  rules: Rules;
  /** The ids that it had before flags varied it, by which `--id` still finds it. */
  aliases: string[];
}

export type ShotValue =
  | { kind: "none" }
  | ({ kind: "one" } & ProviderValue)
  /** A placeholder for an unknown set of images: the provider has not run or has failed, or the matrix was refused. */
  | { kind: "unknown" };

export type ShotState =
  | { kind: "included" }
  | { kind: "excluded"; reason: string }
  | { kind: "refused"; failure: Failure }
  /** Its matrix alone has too many cells. */
  | { kind: "oversized"; failure: Failure; cellCount: number };

export function isExcluded({ state }: Pick<Shot, "state">): boolean {
  return state.kind === "excluded";
}

export function refused<S extends Shot<PreviewFunction>>(shot: S, failure: Failure): S {
  return { ...shot, state: { kind: "refused", failure } };
}

/**
 * The same shot on another screen, such as `{ fontScale: 2, theme: "dark", widthDp: 320 }`. What `changes` leaves out
 * stays as it was. It has an id and a file name of its own.
 */
export function onScreen<S extends Shot<PreviewFunction>>(shot: S, changes: Variation): S {
  const given = Object.entries(changes).filter(([, change]) => change !== undefined);
  return identified({ ...shot, variation: { ...shot.variation, ...Object.fromEntries(given) } });
}

/** A single refused shot that replaces all the images of a preview's matrix and provider. */
export function refusedPlaceholder<S extends Shot<PreviewFunction>>(shot: S, failure: Failure): S {
  return refused(identified({ ...shot, variation: {}, value: { kind: "unknown" } }), failure);
}

/** Recomputes the id, the file name and `info` from the variation and the value. */
export function identified<S extends Shot<PreviewFunction>>(shot: S): S {
  const { annotation, variation, info } = shot;
  const value = shot.value.kind === "one" ? shot.value : undefined;
  return {
    ...shot,
    ...identify(shot.function.declaration, annotation.params, value, annotation.capture, variation),
    info: { ...info, params: variedParams(annotation.params, variation), matrix: placeInMatrix(variation, value) },
  };
}
