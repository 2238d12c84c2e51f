import { existsSync } from "node:fs";
import { join } from "node:path";
import type { AgentName } from "../../schema/results/agents.ts";

export interface Agent {
  /** Paths are from the project root. */
  configFile: string;
  serversKey: string;
  skillsFolder: string;
  /** How its configuration names the project, wherever that is checked out. */
  project: string;
  /** Files and folders that show that the project is used with this agent. */
  signs: string[];
}

// biome-ignore lint/suspicious/noTemplateCurlyInString: the editor fills it in
const WORKSPACE_FOLDER = "${workspaceFolder}";

export const AGENTS: Record<AgentName, Agent> = {
  claude: {
    configFile: ".mcp.json",
    serversKey: "mcpServers",
    skillsFolder: ".claude/skills",
    project: ".",
    signs: [".mcp.json", ".claude", "CLAUDE.md"],
  },
  cursor: {
    configFile: ".cursor/mcp.json",
    serversKey: "mcpServers",
    skillsFolder: ".cursor/skills",
    project: WORKSPACE_FOLDER,
    signs: [".cursor", ".cursorrules"],
  },
  vscode: {
    configFile: ".vscode/mcp.json",
    serversKey: "servers",
    skillsFolder: ".github/skills",
    project: WORKSPACE_FOLDER,
    signs: [".vscode", ".github/copilot-instructions.md"],
  },
};

export function agentsUsedIn(root: string): AgentName[] {
  const names = Object.keys(AGENTS) as AgentName[];
  return names.filter((name) => AGENTS[name].signs.some((sign) => existsSync(join(root, sign))));
}
