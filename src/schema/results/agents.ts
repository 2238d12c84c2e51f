export type AgentName = "claude" | "cursor" | "vscode";

/** A file that sets up a coding agent. */
export interface AgentFile {
  /** The agent that reads it. */
  agent: AgentName;
  /** Whether it registers the MCP server or holds the skill. */
  kind: "server" | "skill";
  /** Its path from the project root. */
  file: string;
  /** What `init` did with it. `kept` is a file in which you have something else. */
  status: "written" | "unchanged" | "kept";
}
