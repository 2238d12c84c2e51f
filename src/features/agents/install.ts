import { isUtf8 } from "node:buffer";
import { chmodSync, existsSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { staysInside } from "../../lib/containment.ts";
import { readIfPresent, writeDurably } from "../../lib/files.ts";
import type { AgentFile, AgentName } from "../../schema/results/agents.ts";
import { AGENTS } from "./agents.ts";
import type { Launcher } from "./launcher.ts";
import { refusal, withServer } from "./server-entry.ts";
import { withSkill } from "./skill.ts";

const BYTE_ORDER_MARK = "\ufeff";

export interface Installation {
  root: string;
  agents: AgentName[];
  launcher: Launcher;
  skill: string;
  force: boolean;
}

interface Edit {
  status: AgentFile["status"];
  text?: string;
}

/** Plans every edit before writing any, so that one refused file leaves all of them unchanged. */
export function install(installation: Installation): AgentFile[] {
  const { root, agents } = installation;
  const files = agents.flatMap((agent): Omit<AgentFile, "status">[] => [
    { agent, kind: "server", file: AGENTS[agent].configFile },
    { agent, kind: "skill", file: `${AGENTS[agent].skillsFolder}/composeproof/SKILL.md` },
  ]);
  for (const file of files) plan(installation, file);

  return files.map((file) => {
    // The edit is planned again, since two agents' files can be links to the same file.
    const { status, text } = plan(installation, file);
    if (text !== undefined) rewrite(join(root, file.file), text);
    return { ...file, status };
  });
}

function plan({ root, launcher, skill, force }: Installation, { agent, kind, file }: Omit<AgentFile, "status">): Edit {
  const path = join(root, file);
  if (!staysInside(root, path)) throw refusal(file, "a link leads from it out of the project");
  const bytes = readIfPresent(path) ?? Buffer.alloc(0);
  if (!isUtf8(bytes) || bytes.includes(0)) throw refusal(file, "it is not saved as UTF-8");

  const mark = bytes.toString().startsWith(BYTE_ORDER_MARK) ? BYTE_ORDER_MARK : "";
  const before = bytes.toString().slice(mark.length);
  const after =
    kind === "server" ? withServer(before, AGENTS[agent], launcher, force) : withSkill(before, skill, force);
  if (after === undefined) return { status: "kept" };
  return after === before ? { status: "unchanged" } : { status: "written", text: mark + after };
}

/** Follows a link and keeps the file's mode, since the file may hold other servers' secrets. */
function rewrite(path: string, text: string): void {
  const target = existsSync(path) ? realpathSync(path) : path;
  const mode = statSync(target, { throwIfNoEntry: false })?.mode;
  writeDurably(target, text);
  if (mode !== undefined) chmodSync(target, mode);
}
