import { z } from "zod";
import type { SharedOptions } from "../../../schema/options/shared.ts";
import type { ReportedRun } from "../../../schema/results/results.ts";
import { type Call, run } from "../call.ts";
import { select, selecting } from "../choose.ts";
import { comparisons } from "../pictures.ts";
import { verdictReply, worstFirst } from "../previews-reply.ts";
import { moduleArgument, passed, previewName, previewsOutput, tolerance } from "../schemas.ts";
import { defineTool, OVERWRITES } from "../tool.ts";
import { pathInProject } from "../workspace.ts";

export const diffTool = defineTool({
  name: "cp_diff",
  title: "Compare a preview with its golden",
  description:
    "Compares a preview with its golden. If they differ, shows golden, new and diff, and names the elements in the " +
    "changed regions. Also records or updates that golden.",
  annotations: OVERWRITES,
  input: {
    preview_name: previewName,
    module: moduleArgument,
    golden_path: z.string().min(1).optional().describe("A PNG in the project to use in place of the preview's golden."),
    mode: z
      .enum(["verify", "record", "update"])
      .default("verify")
      .describe("verify only compares. record writes a golden if there is none. update replaces it."),
    tolerance,
  },
  output: { ...previewsOutput, passed },

  async handle({ golden_path, mode, tolerance, ...wanted }, call) {
    const file = golden_path && pathInProject(call.root, "golden_path", golden_path);
    const selection = await select(call, wanted);
    let result: ReportedRun;
    if (file) result = acceptedByTool(await run(call, "compareFile", { ...selection, file, mode, tolerance }));
    else if (mode === "update") result = await run(call, "record", selection);
    else result = await run(call, "verify", { ...selection, tolerance, accessibility: false });
    if (!file && mode === "record") result = await recordMissing(call, result);

    return { ...verdictReply(result, nextSteps(result)), pictures: await comparisons(worstFirst(result.previews)) };
  },
});

/** Names this tool as the way to accept the image, since no CLI command replaces a file of the caller's choice. */
function acceptedByTool(result: ReportedRun): ReportedRun {
  const previews = result.previews.map((preview) =>
    preview.mismatch ? { ...preview, mismatch: { ...preview.mismatch, accept: "cp_diff with mode update" } } : preview,
  );
  return { ...result, previews };
}

/** One platform at a time, since an id can have a golden on one and none on the other. */
async function recordMissing(call: Call, verified: ReportedRun): Promise<ReportedRun> {
  const missing = verified.previews.filter(({ status }) => status === "missing");
  const previews = verified.previews.filter(({ status }) => status !== "missing");
  const platforms = new Set(verified.previews.map(({ platform }) => platform));
  for (const platform of platforms) {
    const own = missing.filter((preview) => preview.platform === platform);
    if (own.length === 0) continue;
    const options: SharedOptions = { ...selecting(own), platform: platforms.size > 1 ? platform : undefined };
    previews.push(...(await run(call, "record", options)).previews);
  }
  return { ...verified, previews };
}

function nextSteps({ previews }: ReportedRun): string[] {
  const has = (...statuses: string[]): boolean => previews.some(({ status }) => statuses.includes(status));
  return [
    ...(has("changed", "unreadable") ? ["The golden was kept. If the new image is meant, use mode update."] : []),
    ...(has("missing") ? ["If the image is right, mode record makes it the golden."] : []),
  ];
}
