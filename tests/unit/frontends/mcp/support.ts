import { pathToFileURL } from "node:url";
import { afterAll } from "@jest/globals";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { ListRootsRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import type { Engine } from "../../../../src/api/engine.ts";
import { createServer, type Server } from "../../../../src/frontends/mcp/server.ts";
import type { RenderOptions } from "../../../../src/schema/options/render.ts";
import { finish } from "../../../../src/schema/results/outcome.ts";
import type { PreviewResult } from "../../../../src/schema/results/preview.ts";
import { callTool } from "../../../support/mcp-answer.ts";
import { runCommand } from "../../../support/run-command.ts";
import { folderWith } from "../../support/folders.ts";

const PREVIEWS = `package app
import androidx.compose.ui.tooling.preview.Preview
@Preview(name = "Light", group = "cards") @Preview(name = "Dark") @Composable fun CardPreview() {}
@Preview(group = "cards") @Composable fun CardPreviewLarge() {}
@Preview @Composable fun MenuPreview() {}
@Preview(widthDp = somewhere.WIDTH) @Composable fun Odd() {}
`;

const servers: Server[] = [];
afterAll(() => Promise.all(servers.map((server) => server.close())));

export function previewProject(files: Record<string, string | Uint8Array> = {}): string {
  return folderWith({ "settings.gradle": "", "build.gradle": "", "src/main/kotlin/Ui.kt": PREVIEWS, ...files });
}

interface Setup {
  /** Paths, or URIs. */
  roots?: string[];
  /** What each command that needs a JVM makes of the previews that it selects. */
  verdict?(preview: PreviewResult, command: string): Partial<PreviewResult>;
}

/** A server whose engine lists sources for real, and only notes the commands that need a JVM. */
export async function connect(folder: string, { roots, verdict }: Setup = {}) {
  const builds: (RenderOptions & { command: string })[] = [];
  const engine: Engine = {
    async run(command, options, context) {
      if (!needsJvm(command, options)) return runCommand(command, options, context);
      builds.push({ command, ...options });
      const listed = await runCommand("list", { ...(options as RenderOptions), compiled: false }, context);
      if (listed.result.error) return listed;
      return finish({
        schema: 1,
        previews: listed.result.previews.map((it) => ({ ...it, ...verdict?.(it, command) })),
      });
    },
    async close() {},
  };

  const client = new Client({ name: "test", version: "1" }, { capabilities: roots && { roots: {} } });
  const offered = roots?.map((root) => ({ uri: root.startsWith("file:") ? root : pathToFileURL(root).href }));
  if (offered) client.setRequestHandler(ListRootsRequestSchema, () => ({ roots: offered }));
  const [ours, theirs] = InMemoryTransport.createLinkedPair();
  const server = createServer(engine, folder);
  servers.push(server);
  await server.connect(ours);
  await client.connect(theirs);
  const { tools } = await client.listTools();
  const warmUps = builds.splice(0);
  return { tools, builds, warmUps, call: (name: string, args?: object) => callTool(client, name, args) };
}
