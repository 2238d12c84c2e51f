import { z } from "zod";
import type { ReportedPreview } from "../../../schema/results/preview.ts";
import { run } from "../call.ts";
import { select } from "../choose.ts";
import { comparisons, picture } from "../pictures.ts";
import { verdictReply, worstFirst } from "../previews-reply.ts";
import { moduleArgument, passed, previewName, previewsOutput, tolerance } from "../schemas.ts";
import { defineTool, READ_ONLY } from "../tool.ts";
import { shortName } from "../wording.ts";

const CHECKS = ["render_success", "golden", "accessibility"] as const;

const PASSES: Record<(typeof CHECKS)[number], (preview: ReportedPreview) => boolean> = {
  render_success: ({ image, error }) => image !== undefined && !error,
  golden: ({ status }) => status === "matched",
  accessibility: ({ findings, findingsFail }) => findings !== undefined && !findingsFail,
};

export const verifyRenderTool = defineTool({
  name: "cp_verify_render",
  title: "Check a preview",
  description:
    "Passes or fails a preview: it renders, it matches its golden, and it has no accessibility error, such as a " +
    "small touch target, a missing label, low contrast or clipped text. Never writes a golden.",
  annotations: READ_ONLY,
  input: {
    preview_name: previewName,
    module: moduleArgument,
    checks: z.array(z.enum(CHECKS)).min(1).optional().describe("Default: all."),
    tolerance,
  },
  output: { ...previewsOutput, passed, checks: z.record(z.string(), z.boolean()).describe("Whether each passed.") },

  async handle({ checks: asked = CHECKS, tolerance, ...wanted }, call) {
    const accessibility = asked.includes("accessibility");
    const verified = await run(call, "verify", { ...(await select(call, wanted)), tolerance, accessibility });
    const gated = verified.previews.map(failingOnErrors);
    const previews = worstFirst(asked.includes("golden") ? gated : gated.map(withoutGolden));
    const checked = previews.filter(({ status }) => status !== "skipped");
    const verdicts = asked.map((check) => [check, checked.length > 0 && checked.every(PASSES[check])] as const);

    const reply = verdictReply({ ...verified, previews });
    const summary = verdicts.map(([check, hasPassed]) => `${check}: ${hasPassed ? "passed" : "failed"}`).join(", ");
    const faulty = previews.find(({ annotated }) => annotated);
    const findings = faulty?.annotated ? [picture(`Findings: ${shortName(faulty)}`, faulty.annotated)] : [];
    const isShownEnough = findings.length > 0 && !previews.some(({ diff }) => diff);
    return {
      ...reply,
      lines: reply.lines.toSpliced(1, 0, summary),
      data: { ...reply.data, checks: Object.fromEntries(verdicts) },
      pictures: [...(isShownEnough ? [] : await comparisons(previews)), ...findings],
    };
  },
});

/** Makes accessibility errors fail the check, even if the project's settings only report them. */
function failingOnErrors(preview: ReportedPreview): ReportedPreview {
  return preview.findings?.some(({ level }) => level === "error") ? { ...preview, findingsFail: true } : preview;
}

function withoutGolden({ golden, diff, mismatch, tolerated, ...preview }: ReportedPreview): ReportedPreview {
  return preview.image === undefined || preview.error ? preview : { ...preview, status: "rendered" };
}
