// What an agent pays for the answers that it asks for most.
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import type { CallToolResult, ContentBlock, Tool } from "@modelcontextprotocol/sdk/types.js";
import { countTokens } from "gpt-tokenizer/encoding/cl100k_base";
import { sizeOfPng } from "../src/lib/image/chunks.ts";
import { CLI } from "../toolchain/paths.ts";
import { BenchProject } from "./project.ts";
import type { Bench, Row } from "./row.ts";

const PREVIEWS = 55;
const CHANGED = 3;
const PIXELS_PER_TOKEN = 750;
const TIMEOUT_MILLIS = 600_000;

export async function tokens({ workDir }: Bench): Promise<Row[]> {
  const project = new BenchProject(workDir, { kind: "desktop", previews: PREVIEWS });
  await project.prepare();
  project.changePreviews(CHANGED);
  try {
    return await tokensOf(project.root);
  } finally {
    project.reset();
  }
}

export async function tokensOf(root: string): Promise<Row[]> {
  const briefTools = await toolsOf(root, "--no-output-schemas");
  const client = await connect(root);
  const call = async (name: string, given: Record<string, string>): Promise<CallToolResult> =>
    (await client.callTool({ name, arguments: given }, undefined, { timeout: TIMEOUT_MILLIS })) as CallToolResult;
  try {
    const { tools } = await client.listTools();
    const forModels = tools.map(({ name, description, inputSchema }) => ({ name, description, inputSchema }));
    const rows = [
      row("`tools/list`, as `init` sets it up", countJson(briefTools), 3000),
      row("`tools/list`, with the output schemas", countJson(tools), 3000),
      row("`tools/list`: names, descriptions and arguments", countJson(forModels), 3000),
    ];
    for (const detail of ["full", "brief"]) {
      const listed = await call("cp_list_previews", { detail });
      const verified = await call("cp_render_batch", { mode: "verify", detail });
      const counts = verified.structuredContent?.counts as Record<string, number> | undefined;
      if (counts?.changed !== CHANGED) throw new Error(`Expected ${CHANGED} changes: ${JSON.stringify(counts)}.`);
      rows.push(
        row(`A list, ${detail}`, costOf(listed), 1500),
        row(`A batch verify, ${detail}`, costOf(verified), 3000),
      );
    }
    return rows;
  } finally {
    await client.close();
  }
}

async function connect(root: string, ...flags: string[]): Promise<Client> {
  const client = new Client({ name: "bench", version: "1" });
  const args = [CLI, "serve", ...flags];
  const env = process.env as Record<string, string>;
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: root, env }));
  return client;
}

async function toolsOf(root: string, ...flags: string[]): Promise<Tool[]> {
  const client = await connect(root, ...flags);
  try {
    return (await client.listTools()).tools;
  } finally {
    await client.close();
  }
}

/** Text, images and structured content together, though most clients give a model only two of the three. */
function costOf({ content, structuredContent }: CallToolResult): number {
  return content.reduce((sum, block) => sum + costOfBlock(block), countJson(structuredContent));
}

function costOfBlock(block: ContentBlock): number {
  if (block.type === "text") return countTokens(block.text);
  const size = block.type === "image" ? sizeOfPng(Buffer.from(block.data, "base64")) : undefined;
  return size ? Math.ceil((size.width * size.height) / PIXELS_PER_TOKEN) : 0;
}

function countJson(value: unknown): number {
  return countTokens(JSON.stringify(value ?? {}));
}

function row(work: string, count: number, target: number): Row {
  const ours = `${count} tokens`;
  return { work, ours, against: "", result: ours, target: `at most ${target}`, isMet: count <= target };
}
