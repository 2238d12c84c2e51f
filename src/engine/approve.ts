import type { ApproveOptions } from "../options/commands.ts";
import type { Outcome } from "./outcome.ts";
import type { Project } from "./project.ts";

export async function approve(_project: Project, _options: ApproveOptions): Promise<Outcome> {
  throw new Error("Not written yet.");
}
