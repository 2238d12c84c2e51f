import type { VerifyOptions } from "../options/commands.ts";
import type { RunContext } from "../shared/context.ts";
import type { Outcome } from "./outcome.ts";
import { remembered } from "./remembered.ts";
import { verify } from "./verify.ts";

export function verifyCommand(options: VerifyOptions, context: RunContext): Promise<Outcome> {
  return remembered(options, (project) => verify(project, context));
}
