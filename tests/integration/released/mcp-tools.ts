import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import type { Tool } from "@modelcontextprotocol/sdk/types.js";
import { callTool } from "../../support/mcp-answer.ts";
import { CLI_UNDER_TEST } from "../support/cli-under-test.ts";
import { expectReleasedAnswer } from "./support/answers.ts";
import { changeSwatchGolden } from "./support/damage.ts";
import { readFrozenJson } from "./support/frozen.ts";
import type { ReleasedProject } from "./support/project.ts";

const module = ":desktop";
const swatch = { module, preview_name: "Swatch" };

const CALLS: [string, object][] = [
  ["cp_list_previews", { module, file: "Cards.kt", name_pattern: "Swatch" }],
  ["cp_render", { ...swatch, width: 80, height: 40, theme: "dark", locale: "fr", font_scale: 2, device: "tablet" }],
  ["cp_render_batch", { module, previews: ["Swatch", "Button"], mode: "verify", limit: 5, include_images: true }],
  ["cp_diff", { ...swatch, mode: "verify", tolerance: 0.01 }],
  ["cp_verify_render", { module, preview_name: "Button", checks: ["render_success", "golden", "accessibility"] }],
  ["cp_inspect", { module, preview_name: "Fragile" }],
  ["cp_generate_edge_cases", { module, preview_name: "Greeting" }],
  ["cp_generate_report", { output_path: "build/shots.html", include_screenshots: false, include_context: true }],
  ["cp_insights", {}],
  ["cp_get_context", { scope: "previews", max_tokens: 2000, focus_files: ["Cards.kt"] }],
  ["cp_configure_context", { custom_token_budget: 900 }],
  ["cp_sidecar", { action: "status" }],
];

export function mcpToolTests(project: ReleasedProject): void {
  const client = new Client({ name: "test", version: "1" });
  beforeAll(() => {
    const args = [CLI_UNDER_TEST, "serve", "--project", project.root];
    const env = process.env as Record<string, string>;
    return client.connect(new StdioClientTransport({ command: process.execPath, args, env }));
  });
  afterAll(() => client.close());

  test("each keeps its name, arguments, reply fields and hints, and requires nothing new", async () => {
    const tools = Object.fromEntries((await client.listTools()).tools.map((tool) => [tool.name, tool]));
    expectReleasedAnswer("mcp-tools", tools, project.root);

    const released = readFrozenJson<Record<string, Tool>>("answers/mcp-tools.json");
    for (const [name, { inputSchema }] of Object.entries(released)) {
      expect([name, tools[name]?.inputSchema.required]).toEqual([name, inputSchema.required]);
    }
    expect(CALLS.map(([name]) => name).sort()).toEqual(Object.keys(released).sort());
  });

  test.each(CALLS)("%s", async (tool, args) => {
    changeSwatchGolden(project);
    const { isError, images, data } = await callTool(client, tool, args);
    expectReleasedAnswer(tool, { args, isError, images: images.length, document: data }, project.root);
  });
}
