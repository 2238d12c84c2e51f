import type { ReviewOptions } from "../options/commands.ts";
import type { RunContext } from "../shared/context.ts";
import type { Outcome } from "./outcome.ts";
import type { Project } from "./project.ts";

export async function review(_project: Project, _options: ReviewOptions, _context: RunContext): Promise<Outcome> {
  throw new Error("Not written yet.");
}
