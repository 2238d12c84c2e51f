import type { Client } from "@modelcontextprotocol/sdk/client/index.js";
import type { RequestOptions } from "@modelcontextprotocol/sdk/shared/protocol.js";
import type { CallToolResult } from "@modelcontextprotocol/sdk/types.js";
import { PNG } from "pngjs";
import type { Failure } from "../../src/schema/results/failure.ts";
import type { PreviewResult } from "../../src/schema/results/preview.ts";

const TIMEOUT_MILLIS = 500_000;

export interface Answer {
  isError: boolean;
  text: string;
  images: PNG[];
  data: { previews: PreviewResult[]; error?: Failure; [field: string]: unknown };
}

/** Once the client has listed the tools, it also holds each answer to the tool's output schema. */
export async function callTool(
  client: Client,
  name: string,
  args: object = {},
  options?: RequestOptions,
): Promise<Answer> {
  const request = { name, arguments: { ...args } };
  const result = (await client.callTool(request, undefined, { timeout: TIMEOUT_MILLIS, ...options })) as CallToolResult;
  const { content, isError = false, structuredContent } = result;
  return {
    isError,
    text: content.flatMap((part) => (part.type === "text" ? part.text : [])).join("\n"),
    images: content.flatMap((part) => (part.type === "image" ? PNG.sync.read(Buffer.from(part.data, "base64")) : [])),
    data: { previews: [], ...structuredContent },
  };
}
