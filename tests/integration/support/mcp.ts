import { afterAll, beforeAll } from "@jest/globals";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import type { RequestOptions } from "@modelcontextprotocol/sdk/shared/protocol.js";
import { execa } from "execa";
import { type Answer, callTool } from "../../support/mcp-answer.ts";
import type { TestProject } from "./project.ts";

/** One server for a whole file, started by the command that `init` writes. Call it while tests are being declared. */
export class McpSession {
  readonly client = new Client({ name: "test", version: "1" });
  /** The client reports here each line on stdout that is not protocol. */
  readonly protocolErrors: Error[] = [];
  readonly called = new Set<string>();
  pid = 0;

  constructor(project: TestProject) {
    beforeAll(async () => {
      await project.cli(["init", "--agent", "claude"]);
      const { command, args } = JSON.parse(project.read(".mcp.json")).mcpServers.composeproof;
      const env = process.env as Record<string, string>;
      // With the schemas, the client checks every answer against its own.
      const withSchemas = args.filter((arg: string) => arg !== "--no-output-schemas");
      const transport = new StdioClientTransport({ command, args: withSchemas, env, cwd: project.root });
      this.client.onerror = (error) => {
        // Progress can cross a cancellation, or arrive together with the answer.
        if (!error.message.includes("progress notification for an unknown token")) this.protocolErrors.push(error);
      };
      await this.client.connect(transport);
      await this.client.listTools();
      this.pid = transport.pid ?? 0;
    });
    afterAll(() => this.client.close());
  }

  call(name: string, args?: object, options?: RequestOptions): Promise<Answer> {
    this.called.add(name);
    return callTool(this.client, name, args, options);
  }

  /** The server and all below it, but for Gradle's daemon, which is meant to stay. */
  async processes(): Promise<number[]> {
    const { stdout } = await execa("ps", ["-A", "-ww", "-o", "pid=,ppid=,args="], { lines: true });
    const rows = stdout.filter((line) => !line.includes("GradleDaemon")).map((line) => line.trim().split(/\s+/, 2));
    const found = [this.pid];
    for (const parent of found)
      found.push(...rows.filter((row) => Number(row[1]) === parent).map(([pid]) => Number(pid)));
    return found;
  }
}
