// A tool's entry in `tools/list`.
import type { Tool as ListedTool } from "@modelcontextprotocol/sdk/types.js";
import { z } from "zod";
import type { Tool } from "./tool.ts";

export type Listing = (tool: Tool) => ListedTool;

/** The default, since a client may build its types of the answers from the output schemas. */
export function fullEntry(tool: Tool): ListedTool {
  return { ...briefEntry(tool), outputSchema: jsonSchemaOf(tool.definition.outputSchema, "output") };
}

/** The server still checks each answer against the schema that this leaves out. */
export function briefEntry({ name, definition }: Tool): ListedTool {
  const { inputSchema, outputSchema, ...rest } = definition;
  return { name, ...rest, inputSchema: jsonSchemaOf(inputSchema, "input") };
}

/** Omits `$schema`, which means 2020-12 and works in every client. Some clients reject the SDK's draft-07. */
function jsonSchemaOf(schema: z.ZodType, io: "input" | "output"): ListedTool["inputSchema"] {
  const { $schema: _dialect, ...rest } = z.toJSONSchema(schema, { io });
  return rest as ListedTool["inputSchema"];
}
