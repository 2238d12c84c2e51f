import { z } from "zod";
import schema from "../../schema/generated/bundle.schema.json" with { type: "json" };

/** The JSON Schema is generated from `ReportedRun`. It lets through the fields and rule names of a later version. */
export const bundleSchema = z.fromJSONSchema(schema as z.core.JSONSchema.JSONSchema);

export const laterSchema = z.object({ schema: z.number().gt(1) });

/** Only the names of images have a pattern, and quoting it would not help the reader. */
export function explainImageName({ code }: z.core.$ZodRawIssue): string | undefined {
  return code === "invalid_format" ? "not an image of this report" : undefined;
}
