// Inputs for the tests. A new required field in one of these types is added here and nowhere else.

import type { DiscoveredFunction } from "../../../src/pipeline/discover/compiled.ts";
import { expandProviders } from "../../../src/pipeline/discover/providers.ts";
import type { Place } from "../../../src/pipeline/plan/plan.ts";
import { planRules, plan as planShots } from "../../../src/pipeline/plan/plan.ts";
import type { Shot } from "../../../src/pipeline/plan/shot.ts";
import { Selection } from "../../../src/pipeline/select/selection.ts";
import type { Renderer } from "../../../src/runtime/workers/renderer.ts";
import type { Matrix } from "../../../src/schema/options/matrix.ts";
import type { PreviewResult } from "../../../src/schema/results/preview.ts";
import type { ReportedRun } from "../../../src/schema/results/results.ts";
import type { Settings } from "../../../src/schema/settings/settings.ts";
import type { Declaration } from "../../../src/schema/wire/declaration.ts";
import type { Argument, Call } from "../../../src/schema/wire/scan.ts";

const PLACE: Place = { module: ":app", platform: "desktop" };

/** `fun Plain()` in `Card.kt` of the package `app`. */
export function declaration(overrides: Partial<Declaration> = {}): Declaration {
  return { packageName: "app", fileName: "Card.kt", owners: [], name: "Plain", parameters: [], ...overrides };
}

export function call(...args: Argument[]): Call {
  return { className: "app.CardKt", methodName: "Plain", descriptor: "()V", arguments: args };
}

export function provided(name: string): Argument {
  return { name, hasDefault: false, provider: { className: "app.Users" } };
}

/** A composable with one bare `@Preview`. */
export function discovered(overrides: Partial<DiscoveredFunction> = {}): DiscoveredFunction {
  return {
    declaration: declaration(),
    call: call(),
    previews: [{}],
    options: [],
    annotationNames: [],
    composable: true,
    needsReceiver: false,
    ...overrides,
  };
}

export function plan(...functions: DiscoveredFunction[]): Shot[] {
  return planShots(functions, PLACE, planRules({}));
}

/** The shots of one function under the setting `matrix`. */
export function planWithMatrix(overrides: Partial<DiscoveredFunction>, ...matrix: Matrix[]): Shot[] {
  return planShots([discovered(overrides)], PLACE, planRules({ matrix }));
}

export function planOne(overrides: Partial<DiscoveredFunction> = {}): Shot {
  const [preview, ...others] = plan(discovered(overrides));
  if (!preview || others.length > 0) throw new Error("Expected exactly one preview.");
  return preview;
}

/** `fun Plain(@PreviewParameter(Users::class) user: User)`, before its provider has run. */
export function planWithProvider(): Shot {
  const parameters = [{ name: "user", type: "User", provider: "Users" }];
  return planOne({ declaration: declaration({ parameters }), call: call(provided("user")) });
}

/** The shots that these give once each provider has answered with these display names. */
export async function expanded(shots: Shot[], displayNames: string[], settings: Settings = {}): Promise<Shot[]> {
  const renderer: Pick<Renderer, "expand"> = { expand: async () => ({ ok: true, value: displayNames }) };
  return (await expandProviders(shots, new Selection({}), settings, renderer as Renderer)).shots;
}

export function previewResult(overrides: Partial<PreviewResult> = {}): PreviewResult {
  return {
    id: "app.Card.Plain",
    module: ":app",
    platform: "desktop",
    function: "Plain",
    file: "app/Card.kt",
    line: 12,
    params: {},
    status: "matched",
    ...overrides,
  } as PreviewResult;
}

export function runResult(previews: PreviewResult[], overrides: Partial<ReportedRun> = {}): ReportedRun {
  return { schema: 1, previews, ...overrides };
}
