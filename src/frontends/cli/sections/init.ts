import type { AgentFile } from "../../../schema/results/agents.ts";
import { printable } from "../style.ts";
import type { Section } from "./section.ts";

export const initSection: Section = {
  summary({ init }) {
    if (!init) return undefined;
    const hasNewServer = init.files.some(({ kind, status }) => kind === "server" && status === "written");
    const next = hasNewServer ? ["Restart the agent in this project, and allow the server composeproof."] : [];
    return [...init.files.map(lineOf).map(printable), ...next];
  },
};

function lineOf({ file, kind, status }: AgentFile): string {
  if (status === "written") return `Wrote the ${kind} to ${file}`;
  if (status === "unchanged") return `Up to date: ${file}`;
  return `Kept ${file}, which has another ${kind === "server" ? "command for the server" : "text"}. --force replaces it.`;
}
