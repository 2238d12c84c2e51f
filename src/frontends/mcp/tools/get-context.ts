import { z } from "zod";
import { CONTEXT_PROFILES, CONTEXT_SCOPES, type CodeContext } from "../../../schema/results/context.ts";
import { run } from "../call.ts";
import type { FieldsOf } from "../schemas.ts";
import { defineTool, READ_ONLY } from "../tool.ts";
import { pathInProject } from "../workspace.ts";

export const getContextTool = defineTool({
  name: "cp_get_context",
  title: "Ranked view of the code",
  description: "The Kotlin code that matters most, ranked and within a token budget. It needs no build.",
  annotations: READ_ONLY,
  input: {
    scope: z
      .enum(CONTEXT_SCOPES)
      .optional()
      .describe(
        "structure: central files and their signatures. compose: composables and stability. previews: each with " +
          "its parameters. patterns: conventions and faults. full: the focus files whole, then their neighbours.",
      ),
    max_tokens: z
      .union([z.number().int().positive(), z.enum(CONTEXT_PROFILES)])
      .optional()
      .describe("A number, or performance (8,000), balanced (2,000) or minimal (512). Default: as saved."),
    focus_files: z.array(z.string().min(1)).optional().describe("The files that you work on, which rank first."),
  },
  output: {
    text: z.string(),
    scope: z.enum(CONTEXT_SCOPES),
    tokens: z.number(),
    maxTokens: z.number(),
    leftOut: z.object({ files: z.number(), lines: z.number() } satisfies FieldsOf<CodeContext["leftOut"]>),
  },

  async handle({ scope, max_tokens, focus_files = [] }, call) {
    for (const file of focus_files) pathInProject(call.root, "focus_files", file);
    const { context } = await run(call, "context", { scope, maxTokens: max_tokens?.toString(), focus: focus_files });
    if (!context) throw new Error("The context command gave no context.");
    // The lists of files and findings repeat the text, and would spend the budget twice.
    const { text, tokens, maxTokens, leftOut } = context;
    return { lines: [text], data: { text, scope: context.scope, tokens, maxTokens, leftOut } };
  },
});
