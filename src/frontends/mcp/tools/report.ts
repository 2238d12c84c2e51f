import { join } from "node:path";
import { z } from "zod";
import { ExitCode, RunError } from "../../../lib/errors.ts";
import { readIfPresent, writeAtomically } from "../../../lib/files.ts";
import { projectOutputDir } from "../../../lib/output-folders.ts";
import { describeCounts } from "../../../schema/results/counts.ts";
import type { ReportedPreview } from "../../../schema/results/preview.ts";
import { run } from "../call.ts";
import { verdictReply } from "../previews-reply.ts";
import { passed, previewsOutput } from "../schemas.ts";
import { defineTool, OVERWRITES } from "../tool.ts";
import { pathInProject } from "../workspace.ts";

const END_OF_OUR_TITLE = "· ComposeProof</title>";

export const reportTool = defineTool({
  name: "cp_generate_report",
  title: "Write an HTML report",
  description: "Compares every preview with its golden, and writes the result as one HTML file for a person to open.",
  annotations: OVERWRITES,
  input: {
    output_path: z
      .string()
      .min(1)
      .optional()
      .describe("An .html file in the project, or a folder for index.html. Default: build/composeproof/report.html."),
    include_screenshots: z.boolean().default(true).describe("Whether the file holds the images."),
    include_context: z.boolean().default(false).describe("Whether it starts with the overview of cp_insights."),
  },
  output: { output: z.string().describe("The file."), passed, counts: previewsOutput.counts },

  async handle({ output_path, include_screenshots, include_context }, call) {
    const output = pageFile(call.root, output_path);
    const verified = await run(call, "verify", {});
    const overview = include_context ? (await run(call, "context", { insights: true })).insights?.text : undefined;
    const notes = [...(verified.notes ?? []), ...(overview?.split("\n").filter((line) => line.trim()) ?? [])];
    const previews = include_screenshots ? verified.previews : verified.previews.map(withoutImages);
    writeAtomically(output, await call.project.reportPage({ ...verified, previews, notes }, { project: call.root }));

    const { passed, counts } = verdictReply(verified).data;
    const lines = [`Wrote ${output}`, `${passed ? "Passed" : "Not passed"}: ${describeCounts(counts)}.`];
    return { lines, data: { output, passed, counts } };
  },
});

function pageFile(root: string, written: string | undefined): string {
  if (written === undefined) return join(projectOutputDir(root), "report.html");
  const path = pathInProject(root, "output_path", /\.html?$/i.test(written) ? written : join(written, "index.html"));
  if (readIfPresent(path)?.includes(END_OF_OUR_TITLE) ?? true) return path;
  throw new RunError(ExitCode.usage, `${path} is there already, and is no report.`, "Give another output_path.");
}

function withoutImages({ image, golden, goldenFile, diff, annotated, ...rest }: ReportedPreview): ReportedPreview {
  return rest;
}
