import { Console } from "node:console";
import { resolve } from "node:path";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import type { OpenProject } from "../../api/index.ts";
import type { ServeOptions } from "../../schema/options/lasting.ts";
import { briefEntry, fullEntry } from "./listing.ts";
import { createServer } from "./server.ts";

/** Serves MCP on stdio until stdin closes or `signal` aborts. The caller closes the project. */
export async function serve(project: OpenProject, options: ServeOptions, signal: AbortSignal): Promise<void> {
  // The console goes to stderr, since one line that a library prints to stdout would break the protocol.
  globalThis.console = new Console(process.stderr);
  const listing = options.outputSchemas === false ? briefEntry : fullEntry;
  const server = createServer(project, resolve(options.project ?? "."), listing);
  const ended = new Promise<void>((end) => {
    // The SDK's transport does not notice the end of its input.
    process.stdin.once("end", end).once("error", end);
    signal.addEventListener("abort", () => end());
    if (signal.aborted) end();
    void server.disconnected.then(end);
  });
  await server.connect(new StdioServerTransport());
  await ended;
  await server.close();
  process.stdin.destroy();
}
