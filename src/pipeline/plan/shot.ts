import type { Failure } from "../../schema/results/failure.ts";
import type { PreviewInfo } from "../../schema/results/preview.ts";
import type { Declaration, OptionAnnotation, PreviewParams } from "../../schema/wire/declaration.ts";
import type { AndroidModel } from "../../schema/wire/model.ts";
import type { DiscoveredFunction } from "../discover/compiled.ts";
import type { PreviewAnnotation } from "./annotations.ts";
import type { Identity } from "./ids.ts";
import { identify } from "./ids.ts";
import type { ProviderValue, Variation } from "./variation.ts";
import { placeInMatrix, variedParams } from "./variation.ts";

/** A preview function, as far as the scan of the sources and the scan of the classes both know it. */
export interface PreviewFunction {
  declaration: Declaration;
  previews: PreviewParams[];
  options: OptionAnnotation[];
  /** From the project root. Absent when the source is not among the module's. */
  file?: string;
  line?: number;
}

/** A function in a target's classes, which can be called. */
export interface CompiledPreviewFunction extends DiscoveredFunction {
  /** The API levels that its target can render on. Absent on Desktop. */
  android?: AndroidModel;
}

/** One image to take: a function with one of its annotations, one cell of its matrix and one value of its provider. */
export interface Shot<Function extends PreviewFunction = CompiledPreviewFunction> extends Identity {
  /** Goes into its result. The `params` here have the variation applied. */
  info: Omit<PreviewInfo, "id">;
  function: Function;
  annotation: PreviewAnnotation;
  variation: Variation;
  value: ShotValue;
  state: ShotState;
  /** The ids that it had before flags varied it, by which `--id` still finds it. */
  aliases: string[];
}

export type ShotValue =
  | { kind: "none" }
  | ({ kind: "one" } & ProviderValue)
  /** It stands for images that are not known: its provider has not run or failed, or its matrix was refused. */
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

/** The plain preview, refused, in place of all the images of its matrix and its provider. */
export function standIn<S extends Shot<PreviewFunction>>(shot: S, failure: Failure): S {
  return refused(identified({ ...shot, variation: {}, value: { kind: "unknown" } }), failure);
}

/** Brings the id, the file name and `info` into line with the variation and the value. */
export function identified<S extends Shot<PreviewFunction>>(shot: S): S {
  const { annotation, variation, info } = shot;
  const value = shot.value.kind === "one" ? shot.value : undefined;
  return {
    ...shot,
    ...identify(shot.function.declaration, annotation.params, value, annotation.capture, variation),
    info: { ...info, params: variedParams(annotation.params, variation), matrix: placeInMatrix(variation, value) },
  };
}
