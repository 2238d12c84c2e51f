import { unlessEmpty } from "../../lib/lists.ts";
import type { Failure } from "../../schema/results/failure.ts";
import type { AnyPreview, FailedPreview, SkippedPreview } from "../../schema/results/preview.ts";
import type { Shot } from "./shot.ts";
import { refusalOf, warningsOf } from "./shot-details.ts";

/** The fields that a shot's result has whatever its status. */
export function describeShot(shot: Shot, moreWarnings: string[] = []): AnyPreview {
  return { id: shot.id, ...shot.info, warnings: unlessEmpty([...warningsOf(shot), ...moreWarnings]) };
}

export function failedResult(shot: Shot, error: Failure): FailedPreview {
  return { ...describeShot(shot), status: "failed", error };
}

/** The result of a shot that is excluded or cannot be rendered. */
export function skippedOrRefused(shot: Shot): SkippedPreview | FailedPreview | undefined {
  if (shot.state.kind === "excluded") return { ...describeShot(shot, [shot.state.reason]), status: "skipped" };
  const refusal = refusalOf(shot);
  return refusal && failedResult(shot, refusal);
}
