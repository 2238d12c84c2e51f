import { z } from "zod";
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
    totals: z.object({ files: z.number(), composables: z.number(), previews: z.number(), goldens: z.number() }),
    unreached: z.object({ count: z.number(), composables: z.array(z.unknown()) }),
    sidecar: z.boolean(),
    nextStep: z.string(),
  },

  async handle(_input, { root, context }) {
    // Imported late: the parser and the tokenizer would hold up the answer to `initialize`.
    const { getInsights } = await import("../../../commands/context/insights.ts");
    const { text, data } = await getInsights({ project: root }, context);
    return { lines: [text], data };
  },
});
