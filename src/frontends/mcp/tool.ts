import type { ToolAnnotations } from "@modelcontextprotocol/sdk/types.js";
import { z } from "zod";
import type { Call } from "./call.ts";
import type { Reply } from "./reply.ts";
import { failureSchema } from "./schemas.ts";

/** For a tool that writes nothing but build output and caches. */
export const READ_ONLY: ToolAnnotations = { readOnlyHint: true };
/** For a tool that can replace or delete one of the user's files. */
export const OVERWRITES: ToolAnnotations = { readOnlyHint: false, destructiveHint: true, idempotentHint: true };

const projectPath = z.string().optional().describe("Default: the server's.");

export interface ToolArguments {
  project_path?: string;
}

interface Spec<Input extends z.ZodRawShape, Output extends z.ZodRawShape> {
  name: string;
  title: string;
  description: string;
  annotations: ToolAnnotations;
  input: Input;
  output: Output;
  handle(input: z.infer<z.ZodObject<Input>>, call: Call): Promise<Reply<Partial<z.infer<z.ZodObject<Output>>>>>;
}

export interface Tool {
  name: string;
  definition: {
    title: string;
    description: string;
    annotations: ToolAnnotations;
    inputSchema: z.ZodType<ToolArguments>;
    outputSchema: z.ZodType;
  };
  handle(input: ToolArguments, call: Call): Promise<Reply<object>>;
}

export function defineTool<Input extends z.ZodRawShape, Output extends z.ZodRawShape>(spec: Spec<Input, Output>): Tool {
  const { name, title, description, annotations, input, output } = spec;
  // A misspelt argument that was ignored would give an image of something else.
  const inputSchema = z.strictObject({ ...input, project_path: projectPath }) as z.ZodType<ToolArguments>;
  // Clients check a failure against this schema too, and a failure has only `error`. They would also refuse a whole
  // answer for one field that a closed schema lacks.
  const outputSchema = z.looseObject({ ...output, error: failureSchema }).partial();
  return {
    name,
    definition: {
      title,
      description,
      annotations: { ...annotations, openWorldHint: false },
      inputSchema,
      outputSchema,
    },
    handle: (given, call) => spec.handle(given as z.infer<z.ZodObject<Input>>, call),
  };
}
