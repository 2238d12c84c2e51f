import { countStatuses } from "../schema/results/counts.ts";
import type { ReportedPreview } from "../schema/results/preview.ts";
import type { CommandResult, Verification } from "../schema/results/results.ts";
import type { CommandName } from "./command-types.ts";

/** A verdict still says how much it rests on. */
export function withChangesOnly(
  result: CommandResult,
  command: CommandName,
): CommandResult & Pick<Verification, "counts"> {
  const counts = command === "verify" || command === "merge" ? countStatuses(result.previews) : undefined;
  return { ...result, previews: result.previews.filter(didChange), counts };
}

function didChange({ status, changed, findingsFail }: ReportedPreview): boolean {
  // A preview that matches its golden can still fail `verify` for its findings.
  if (status === "matched" && findingsFail) return true;
  return status !== "matched" && status !== "skipped" && changed !== false;
}
