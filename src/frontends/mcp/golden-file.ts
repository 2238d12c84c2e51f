import { compareWithFile, type FileComparison, refuseOtherThanPng } from "../../commands/verify/against-file.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { RunResult } from "../../schema/results/results.ts";
import { type Call, run } from "./call.ts";

const SHOWN_CANDIDATES = 10;

/** `cp_diff` with `golden_path`. */
export async function againstFile(call: Call, selection: SharedOptions, request: FileComparison): Promise<RunResult> {
  refuseOtherThanPng(request.file);
  // The image of a verdict must come from what Gradle compiled, which that of `render` need not.
  const verified = await run(call, "verify", { ...selection, accessibility: false });
  // A common preview that has goldens on both platforms is still one image here: the one that `cp_render` shows.
  const [preview, ...others] = verified.previews.filter(({ platform }) => platform === verified.previews[0]?.platform);
  if (others.length > 0) {
    const ids = verified.previews.slice(0, SHOWN_CANDIDATES).map(({ id }) => id);
    const message = `golden_path is one image, but ${verified.previews.length} previews match.`;
    throw new RunError(ExitCode.usage, message, `Give one id: ${ids.join(", ")}`);
  }
  if (!preview) return verified;
  const semantics = async () => (await run(call, "inspect", selection)).previews[0]?.semantics;
  return { schema: 1, previews: [await compareWithFile(call.root, preview, request, semantics)] };
}
