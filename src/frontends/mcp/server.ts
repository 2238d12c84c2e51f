import { setTimeout as delay } from "node:timers/promises";
import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import { type CallToolResult, ListToolsRequestSchema } from "@modelcontextprotocol/sdk/types.js";
import packageJson from "../../../package.json" with { type: "json" };
import type { RunContext } from "../../api/index.ts";
import { failed } from "../../schema/results/outcome.ts";
import type { Call } from "./call.ts";
import { ShownImages } from "./first-sight.ts";
import type { Listing } from "./listing.ts";
import { followProgress, type RequestExtra } from "./progress.ts";
import { failureReply, toResult } from "./reply.ts";
import type { Tool, ToolArguments } from "./tool.ts";
import { TOOLS } from "./tools.ts";
import { Workspace } from "./workspace.ts";

/** How long running calls get to finish after stdin closes. The SDK's own client kills the server after two seconds. */
const LAST_ANSWERS_MILLIS = 1000;

const INSTRUCTIONS = `ComposeProof renders Jetpack Compose and Compose Multiplatform previews, so that you can see the UI that you edit.
- After each edit to a composable, call cp_render and look at the image. It compiles for you: do not run Gradle first. The first call waits for a full build.
- preview_name is an id, a function name or a unique part of one. cp_list_previews with detail brief gives them at once.
- A composable with no preview renders too: give its name and args, which may be {}.
- cp_inspect gives exact bounds and texts. cp_generate_edge_cases finds what crashes or clips.
- Before you finish, call cp_render_batch with mode verify and detail brief, and cp_diff for each preview that changed.
- Goldens are committed files. Record or update one only for a change that was asked for, after looking at it.
- module is a Gradle module, such as :app. project_path is needed only for another project than the server's.
- In a project that is new to you, start with cp_insights and cp_get_context. They need no build.`;

export interface Server {
  connect(transport: Transport): Promise<void>;
  disconnected: Promise<void>;
  /** Cancels what is running, and waits until it has ended. */
  close(): Promise<void>;
}

/** `folder` is the one that the server was started for. It need not be a Gradle project. */
export function createServer(project: Call["project"], folder: string, listing: Listing): Server {
  const info = { name: "composeproof", title: "ComposeProof", version: packageJson.version };
  const mcp = new McpServer(info, { instructions: INSTRUCTIONS });
  const workspace = new Workspace(folder, mcp.server);
  const closing = new AbortController();
  const calls = new Set<Promise<unknown>>();
  const shown = new ShownImages();
  let warmUp: Promise<unknown> | undefined;

  const answer = async (tool: Tool, given: ToolArguments, extra: RequestExtra): Promise<CallToolResult> => {
    const progress = followProgress(extra);
    const context: RunContext = { signal: extra.signal, progress: progress.show, log() {} };
    try {
      const root = await workspace.projectAt(given.project_path);
      return toResult(await tool.handle(given, { root, project, context, shown }));
    } catch (error) {
      return toResult(failureReply(failed(error).result.error));
    } finally {
      progress.stop();
    }
  };
  for (const tool of TOOLS) {
    mcp.registerTool(tool.name, tool.definition, (given, extra) => {
      const call = answer(tool, given, extra).finally(() => calls.delete(call));
      calls.add(call);
      return call;
    });
  }
  mcp.server.setRequestHandler(ListToolsRequestSchema, () => ({ tools: TOOLS.map(listing) }));

  mcp.server.oninitialized = () => {
    const context: RunContext = { signal: closing.signal, progress() {}, log() {} };
    // Whatever fails here fails again, with its explanation, in the first call that needs the build.
    warmUp ??= workspace
      .projectAt(undefined)
      .then((root) => project.run("list", { project: root, compiled: true }, context))
      .catch(() => undefined);
  };

  return {
    connect: (transport) => mcp.connect(transport),
    disconnected: new Promise((resolve) => {
      mcp.server.onclose = resolve;
    }),
    async close() {
      closing.abort();
      await Promise.race([Promise.all(calls), delay(LAST_ANSWERS_MILLIS, undefined, { ref: false })]);
      // The SDK sends an answer a few promises after its handler returns.
      await delay(0);
      await mcp.close();
      await Promise.all([...calls, warmUp]);
    },
  };
}
