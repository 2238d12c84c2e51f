import { readFileSync } from "node:fs";
import { agentsUsedIn } from "../features/agents/agents.ts";
import { install } from "../features/agents/install.ts";
import { hasLocalPaths, launcherOf } from "../features/agents/launcher.ts";
import { asset } from "../lib/assets.ts";
import { unlessEmpty } from "../lib/lists.ts";
import { finish, type Outcome } from "../pipeline/judge/outcome.ts";
import type { RunContext } from "../runtime/context.ts";
import { findProjectRoot } from "../runtime/gradle/project-root.ts";
import type { AgentName, InitOptions } from "../schema/options/agents.ts";

const GUESS_NOTE = "The project has no agent's files, so this is for Claude Code. --agent chooses cursor or vscode.";
const FULL_PATH_NOTE =
  "The server's command has this machine's paths. For one that a team can commit, install composeproof " +
  "globally and run this again with --force.";

/** Adds the MCP server and the skill to the project's coding agents. */
export async function init(options: InitOptions, { env = process.env }: RunContext): Promise<Outcome> {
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
  return finish({ schema: 1, previews: [], init: { files }, notes: unlessEmpty(notes) });
}
