// What the specification, and the SDK's client, ask of a server.

import { expect, test } from "@jest/globals";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { ReadBuffer, serializeMessage } from "@modelcontextprotocol/sdk/shared/stdio.js";
import type { JSONRPCMessage } from "@modelcontextprotocol/sdk/types.js";
import { countTokens } from "gpt-tokenizer/encoding/cl100k_base";
import { openProject } from "../../../../src/api/open-project.ts";
import { briefEntry, fullEntry } from "../../../../src/frontends/mcp/listing.ts";
import { followProgress, type RequestExtra } from "../../../../src/frontends/mcp/progress.ts";
import { toResult } from "../../../../src/frontends/mcp/reply.ts";
import { createServer } from "../../../../src/frontends/mcp/server.ts";
import { folderWith } from "../../support/folders.ts";
import { connect, previewProject } from "./support.ts";

test("schemas name no dialect, arguments are closed and answers are open", async () => {
  const { tools } = await connect(previewProject());
  expect(JSON.stringify(tools)).not.toContain("$schema");
  for (const { inputSchema, outputSchema } of tools) {
    expect(inputSchema).toMatchObject({ type: "object", additionalProperties: false });
    expect(outputSchema).toMatchObject({ type: "object", additionalProperties: {} });
  }
});

test("with no output schemas the list is within 3,000 tokens, and nothing else differs", async () => {
  const root = previewProject();
  const full = await connect(root);
  const brief = await connect(root, { listing: briefEntry });
  expect(brief.tools).toEqual(full.tools.map(({ outputSchema, ...rest }) => rest));
  expect(countTokens(JSON.stringify(brief.tools))).toBeLessThanOrEqual(3000);
  expect(await brief.call("cp_list_previews")).toEqual(await full.call("cp_list_previews"));
});

test("no tool that can replace a file says that it only adds", async () => {
  const writers = (await connect(previewProject())).tools.filter(({ annotations }) => !annotations?.readOnlyHint);
  expect(writers.map(({ annotations }) => annotations?.destructiveHint)).toEqual(Array(5).fill(true));
});

test("the probe of a client of revision 2026-07-28 is refused, so that it falls back to initialize", async () => {
  const [ours, theirs] = InMemoryTransport.createLinkedPair();
  const server = createServer(await openProject(), folderWith(), fullEntry);
  await server.connect(ours);
  const ask = (id: number, method: string, params: Record<string, unknown>) =>
    new Promise<JSONRPCMessage>((resolve) => {
      theirs.onmessage = resolve;
      void theirs.send({ jsonrpc: "2.0", id, method, params });
    });

  const _meta = { "io.modelcontextprotocol/protocolVersion": "2026-07-28" };
  expect(await ask(1, "server/discover", { _meta })).toMatchObject({ error: { code: -32601 } });
  const client = { protocolVersion: "2025-11-25", capabilities: {}, clientInfo: { name: "test", version: "1" } };
  expect(await ask(2, "initialize", client)).toMatchObject({ result: { protocolVersion: "2025-11-25" } });
  await server.close();
});

test("progress only grows, and none follows the answer", () => {
  const sent: unknown[] = [];
  const sendNotification: RequestExtra["sendNotification"] = async ({ params }) => void sent.push(params);
  const progress = followProgress({ _meta: { progressToken: 0 }, sendNotification } as RequestExtra);
  progress.show({ label: "Building", count: { done: 5, total: 9 } });
  progress.show({ label: "Rendering", count: { done: 1, total: 2 } });
  progress.stop();
  progress.show({ label: "Late" });
  expect(sent).toMatchObject([1, 2].map((count) => ({ progressToken: 0, progress: count })));
});

test("a root on another host does not hide the client's other roots", async () => {
  const { call } = await connect(folderWith(), { roots: ["file://elsewhere/app", previewProject()] });
  expect((await call("cp_list_previews")).data.total).toBe(5);
});

test("images that would overflow the client's buffer are left out, and the answer says so", () => {
  const png = Buffer.alloc(2_500_000);
  const pictures = ["Golden", "New", "Other golden", "Other new"].map((caption) => ({ caption, png }));
  const result = toResult({ lines: [], data: {}, pictures });
  expect(() => new ReadBuffer().append(Buffer.from(serializeMessage({ jsonrpc: "2.0", id: 1, result })))).not.toThrow();
  expect(result.content.filter(({ type }) => type === "image")).toHaveLength(2);
  const leftOut = expect.stringContaining("left out");
  expect(result.structuredContent?.images).toEqual(["Golden", "New", leftOut, leftOut]);
});
