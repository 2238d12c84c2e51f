import { pathToFileURL } from "node:url";
import { afterAll } from "@jest/globals";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { InMemoryTransport } from "@modelcontextprotocol/sdk/inMemory.js";
import { ListRootsRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import { checkedSpec, isQueuedWith } from "../../../../src/api/check-options.ts";
import type { CommandName } from "../../../../src/api/command-types.ts";
import type { OpenProject } from "../../../../src/api/open-project.ts";
import { openProject } from "../../../../src/api/open-project.ts";
import type { CallOptions } from "../../../../src/api/types.ts";
import type { CompareFileOptions } from "../../../../src/commands/compare-file.ts";
import { splitCaller } from "../../../../src/frontends/cli/caller-flags.ts";
import { fullEntry, type Listing } from "../../../../src/frontends/mcp/listing.ts";
import { createServer, type Server } from "../../../../src/frontends/mcp/server.ts";
import type { RenderOptions } from "../../../../src/schema/options/render.ts";
import { documentOf, finish } from "../../../../src/schema/results/outcome.ts";
import type { PreviewResult } from "../../../../src/schema/results/preview.ts";
import { callTool } from "../../../support/mcp-answer.ts";
import { folderWith } from "../../support/folders.ts";
import { previewResult } from "../../support/previews.ts";

export const PREVIEWS = `package app
import androidx.compose.ui.tooling.preview.Preview
@Preview(name = "Light", group = "cards") @Preview(name = "Dark") @Composable fun CardPreview() {}
@Preview(group = "cards") @Composable fun CardPreviewLarge() {}
@Preview @Composable fun MenuPreview() {}
@Preview(widthDp = somewhere.WIDTH) @Composable fun Odd() {}
`;

const opened: (Server | OpenProject)[] = [];
afterAll(() => Promise.all(opened.map((it) => it.close())));

export function previewProject(files: Record<string, string | Uint8Array> = {}): string {
  return folderWith({ "settings.gradle": "", "build.gradle": "", "src/main/kotlin/Ui.kt": PREVIEWS, ...files });
}

interface Setup {
  listing?: Listing;
  /** Paths, or URIs. */
  roots?: string[];
  /** The model of a fake project, for a comparison with a file. */
  model?: string;
  /** What each command that needs a JVM makes of the previews that it selects. */
  verdict?(preview: PreviewResult, command: string): Partial<PreviewResult>;
}

/** A server whose engine lists sources for real, and only notes the commands that need a JVM, but for `compareFile`. */
export async function connect(folder: string, { listing = fullEntry, roots, model, verdict }: Setup = {}) {
  const builds: (RenderOptions & { command: string })[] = [];
  const project = await openProject(undefined, { usesSidecar: false });
  const { caller } = splitCaller({ model });
  const run = async (command: CommandName, options: RenderOptions, call?: CallOptions) => {
    if (!isQueuedWith(checkedSpec(command, options), options)) return project.run(command, options, call);
    builds.push({ command, ...options });
    if (command === "compareFile") return project.run(command, options as CompareFileOptions, { ...call, caller });
    const { module, id, filter, platform } = options;
    const listed = await project.list({ project: options.project, module, id, filter, platform }, call);
    if (listed.error) return listed;
    const previews = listed.previews.map((it) => previewResult({ ...it, ...verdict?.(it, command) }));
    return documentOf(finish({ schema: 1, previews }));
  };

  const client = new Client({ name: "test", version: "1" }, { capabilities: roots && { roots: {} } });
  const offered = roots?.map((root) => ({ uri: root.startsWith("file:") ? root : pathToFileURL(root).href }));
  if (offered) client.setRequestHandler(ListRootsRequestSchema, () => ({ roots: offered }));
  const [ours, theirs] = InMemoryTransport.createLinkedPair();
  const server = createServer({ ...project, run: run as OpenProject["run"] }, folder, listing);
  opened.push(server, project);
  await server.connect(ours);
  await client.connect(theirs);
  const { tools } = await client.listTools();
  const warmUps = builds.splice(0);
  return { tools, builds, warmUps, call: (name: string, args?: object) => callTool(client, name, args) };
}
