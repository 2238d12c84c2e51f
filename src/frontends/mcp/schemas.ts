// The arguments and the structured content that several tools share.

import { z } from "zod";
import type { Failure } from "../../schema/results/failure.ts";
import { STATUSES } from "../../schema/results/preview.ts";

/**
 * A schema for each field of a result type, and for no other. An output schema `satisfies` this, so it fails to compile
 * when that type gains or loses a field. `defineTool` checks the fields' types, against the data that the tool returns.
 */
export type FieldsOf<Result> = Record<keyof Result, z.ZodType>;

export const previewName = z.string().trim().min(1).describe("An id, a function's name, or a unique part.");
export const moduleArgument = z.string().min(1).optional().describe("Such as :app.");
export const tolerance = z
  .number()
  .min(0)
  .max(1)
  .optional()
  .describe("The share of pixels that may differ: 0.01 is 1%. Default: the project's.");

export const shows = z.string().min(1).optional().describe("Only previews that compose this function. It renders.");

export const detail = z.enum(["full", "brief"]).default("full").describe("Prefer brief, which costs far fewer tokens.");

export const steps = z
  .array(z.string())
  .optional()
  .describe(
    "Input first, in order: click:T, longClick:T, press:T, hover:T, focus:T, type:T=TEXT, scrollTo:T, " +
      "swipeLeft:T (Right, Up, Down), key:Enter, back, wait:MILLIS, expect:T, expectNo:T. T is a text, description or test tag.",
  );

export const failureSchema = z.object({
  message: z.string(),
  hint: z.string().optional(),
  stack: z.string().optional(),
  problems: z.array(z.looseObject({ file: z.string(), line: z.number(), message: z.string() })).optional(),
} satisfies FieldsOf<Failure>);

/** The schema is loose to keep the tool list short, since that list costs tokens in every conversation. */
const previewSchema = z.looseObject({ id: z.string(), status: z.enum(STATUSES) }).describe("As in --json.");

export const previewsOutput = {
  previews: z.array(previewSchema),
  counts: z.record(z.string(), z.number()).describe("By status."),
  notes: z.array(z.string()),
  images: z.array(z.string()).describe("Captions."),
};

export const passed = z.boolean().describe("True only if something was checked and nothing failed.");

export type PreviewData = z.infer<typeof previewSchema>;
export type FailureData = z.infer<typeof failureSchema>;
