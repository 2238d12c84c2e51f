// Goldens that a run should have checked and did not. They fail it, whatever the other previews' verdicts.

import { ExitCode } from "../../lib/errors.ts";
import { portableRelative } from "../../lib/paths.ts";
import { moduleName, plural } from "../../lib/text.ts";
import { readablePartOf } from "../../pipeline/plan/ids.ts";
import { exclusionOf } from "../../pipeline/plan/rules.ts";
import type { Selection } from "../../pipeline/select/selection.ts";
import type { GoldenFile } from "../../pipeline/store/golden-files.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import type { VerifyResult } from "../../schema/results/results.ts";
import type { Settings } from "../../schema/settings/settings.ts";

const SHOWN_GOLDENS = 10;

export interface Cause {
  /** Ends the sentence "The goldens of :app cannot be checked: …". */
  reason: string;
  hint: string;
}

/** Goldens of one module that went unchecked for one cause. */
export interface Unchecked extends Cause {
  module: string;
  goldens: string[];
}

export interface Accounting {
  unchecked: Unchecked[];
  notes: string[];
}

/** What decides whether the run is responsible for checking a module's golden. */
export interface Scope {
  module: string;
  settings: Settings;
  selection: Pick<Selection, "mayMatchGolden">;
}

/** Whether the run should check a golden. Its preview is unknown, so the readable part of its name serves as the id. */
export function isInScope({ name, platform }: Pick<GoldenFile, "name" | "platform">, scope: Scope): boolean {
  const { module, settings, selection } = scope;
  const id = readablePartOf(name).text;
  const isChosen = [undefined, "both", platform].includes(settings.platform) && selection.mayMatchGolden(name);
  return isChosen && exclusionOf(settings, module, { id, baseId: id }) === undefined;
}

/** Returns one group with the `goldens` that are in scope, or no group if there are none. */
export function uncheckedAmong(
  goldens: Pick<GoldenFile, "path" | "name" | "platform">[],
  scope: Scope,
  cause: Cause,
): Unchecked[] {
  const paths = goldens.filter((golden) => isInScope(golden, scope)).map(({ path }) => path);
  return paths.length > 0 ? [{ ...cause, module: scope.module, goldens: paths }] : [];
}

export function failForUnchecked(result: VerifyResult, unchecked: Unchecked[], root: string): Outcome<VerifyResult> {
  const paths = unchecked.flatMap(({ goldens }) => goldens);
  return {
    result: { ...result, unchecked: paths, error: explainUnchecked(unchecked, root) },
    exitCode: ExitCode.environment,
  };
}

export function explainUnchecked(unchecked: Unchecked[], root: string): Failure {
  const lines = unchecked.flatMap(({ module, reason, goldens }) => {
    const shown = goldens.slice(0, SHOWN_GOLDENS).map((path) => `  ${portableRelative(root, path)}`);
    const rest = goldens.length > SHOWN_GOLDENS ? [`  and ${plural(goldens.length - SHOWN_GOLDENS, "other")}`] : [];
    return [`The goldens of ${moduleName(module)} cannot be checked: ${reason}.`, ...shown, ...rest];
  });
  const hints = new Set(unchecked.map(({ hint }) => hint));
  const otherwise = 'If the goldens are not wanted, delete them, or exclude them with the "overrides" setting.';
  return { message: lines.join("\n"), hint: [...hints, otherwise].join(" ") };
}
