import { readFileSync } from "node:fs";
import { agentsUsedIn } from "../features/agents/agents.ts";
import { install } from "../features/agents/install.ts";
import { hasLocalPaths, launcherOf } from "../features/agents/launcher.ts";
import { asset } from "../lib/assets.ts";
import { unlessEmpty } from "../lib/lists.ts";
import type { Services } from "../pipeline/services.ts";
import { findProjectRoot } from "../runtime/gradle/project-root.ts";
import type { ProjectOptions } from "../schema/options/project.ts";
import type { AgentFile, AgentName } from "../schema/results/agents.ts";
import { type Outcome, succeeded } from "../schema/results/outcome.ts";
import type { CommandResult } from "../schema/results/results.ts";

const GUESS_NOTE = "The project has no agent's files, so this is for Claude Code. --agent chooses cursor or vscode.";
const FULL_PATH_NOTE =
  "The server's command has this machine's paths. For one that a team can commit, install composeproof " +
  "globally and run this again with --force.";

export interface InitOptions extends ProjectOptions {
  /** Set up this agent. Can be repeated. Default: those that the project has files of, else claude. */
  agent?: AgentName[];
  /** Replace the server's command and the skill even if they were edited. */
  force?: boolean;
}

export interface InitResult extends CommandResult {
  /** What became of each agent's files. */
  init: {
    /** One entry for each file. */
    files: AgentFile[];
  };
}

/** Add the MCP server and the skill to the project's coding agents. */
export default async function init(options: InitOptions, { context }: Services): Promise<Outcome<InitResult>> {
  const { env = process.env } = context;
  const root = findProjectRoot(options.project);
  const chosen = [...new Set(options.agent ?? agentsUsedIn(root))];
  const agents: AgentName[] = chosen.length > 0 ? chosen : ["claude"];
  const launcher = launcherOf(asset("cli.mjs"), env);
  const skill = readFileSync(asset("skills", "composeproof", "SKILL.md"), "utf8").replaceAll("\r\n", "\n");
  const files = install({ root, agents, launcher, skill, force: options.force ?? false });

  const wroteServer = files.some(({ kind, status }) => kind === "server" && status === "written");
  const notes = [
    ...(chosen.length === 0 ? [GUESS_NOTE] : []),
    ...(wroteServer && hasLocalPaths(launcher) ? [FULL_PATH_NOTE] : []),
  ];
  return succeeded({ schema: 1, previews: [], init: { files }, notes: unlessEmpty(notes) });
}
