export type AgentName = "claude" | "cursor" | "vscode";

export interface AgentFile {
  agent: AgentName;
  kind: "server" | "skill";
  /** From the project root. */
  file: string;
  /** `kept` is a file in which the user has something else. */
  status: "written" | "unchanged" | "kept";
}
