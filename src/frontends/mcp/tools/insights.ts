import { z } from "zod";
import type { InsightCounts, Insights } from "../../../schema/results/context.ts";
import { run } from "../call.ts";
import type { FieldsOf } from "../schemas.ts";
import { defineTool, READ_ONLY } from "../tool.ts";

export const insightsTool = defineTool({
  name: "cp_insights",
  title: "Project overview",
  description:
    "An overview with no build: modules, platforms, versions, counts of previews and goldens, the public " +
    "composables that no preview reaches, and the next useful step.",
  annotations: READ_ONLY,
  input: {},
  output: {
    modules: z.array(z.unknown()),
    platforms: z.array(z.string()),
    versions: z.record(z.string(), z.string()),
    totals: z.object({
      files: z.number(),
      composables: z.number(),
      previews: z.number(),
      goldens: z.number(),
    } satisfies FieldsOf<InsightCounts>),
    unreached: z.object({ count: z.number(), composables: z.array(z.unknown()) } satisfies FieldsOf<
      Insights["unreached"]
    >),
    sidecar: z.boolean(),
    nextStep: z.string(),
  } satisfies FieldsOf<Insights>,

  async handle(_input, call) {
    const { insights } = await run(call, "context", { insights: true });
    if (!insights) throw new Error("The context command gave no insights.");
    const { text, ...data } = insights;
    return { lines: [text], data };
  },
});
