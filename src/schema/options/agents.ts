import type { ProjectOptions } from "./project.ts";

export type AgentName = "claude" | "cursor" | "vscode";

export interface ServeOptions extends ProjectOptions {}

export interface InitOptions extends ProjectOptions {
  /** Set up this agent. Can be repeated. Default: those that the project has files of, else claude. */
  agent?: AgentName[];
  /** Replace the server's command and the skill even if they were edited. */
  force?: boolean;
}
