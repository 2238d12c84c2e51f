import { z } from "zod";
import { CONTEXT_PROFILES, CONTEXT_SCOPES, type SavedContextConfig } from "../../../schema/results/context.ts";
import { run } from "../call.ts";
import type { FieldsOf } from "../schemas.ts";
import { defineTool, OVERWRITES } from "../tool.ts";

export const configureContextTool = defineTool({
  name: "cp_configure_context",
  title: "Save context settings",
  description:
    "Saves the defaults of cp_get_context in .composeproof/config.json. What is not given stays, and an empty list " +
    "clears one. With no arguments it only reports them.",
  annotations: OVERWRITES,
  input: {
    context_profile: z.enum(CONTEXT_PROFILES).optional().describe("8,000, 2,000 or 512 tokens."),
    custom_token_budget: z.number().int().positive().optional().describe("In place of a profile."),
    default_scope: z.enum(CONTEXT_SCOPES).optional().describe("For calls that give no scope."),
    ui_modules: z.array(z.string()).optional().describe("The Gradle modules that hold the UI, such as :app."),
    exclude: z.array(z.string()).optional().describe("Patterns of paths to leave out, such as **/generated/**."),
  },
  output: {
    file: z.string(),
    written: z.boolean(),
    config: z.unknown(),
    maxTokens: z.number(),
    sidecar: z.boolean(),
  } satisfies FieldsOf<SavedContextConfig>,

  async handle(given, call) {
    const { configuration } = await run(call, "configureContext", {
      contextProfile: given.context_profile,
      customTokenBudget: given.custom_token_budget,
      defaultScope: given.default_scope,
      uiModules: given.ui_modules,
      exclude: given.exclude,
    });
    const { text, ...data } = configuration;
    return { lines: [text], data };
  },
});
