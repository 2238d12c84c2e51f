import { escapeCommands, isGitHub } from "../../lib/workflow-commands.ts";
import type { ProjectOptions } from "../../schema/options/project.ts";
import { present, presentError } from "./present.ts";
import type { Printable } from "./sections/section.ts";
import { styleFor } from "./style.ts";

export type OutputOptions = Pick<ProjectOptions, "json" | "progress" | "verbose">;

export function print(result: Printable, command: string, { json, verbose = false }: OutputOptions): void {
  if (json) {
    console.log(JSON.stringify(result, null, 2));
    return;
  }
  // What a preview printed or threw must not be read as a command of the workflow.
  const safe = isGitHub(process.env) ? escapeCommands : (text: string): string => text;
  const text = present(result, { command, verbose, style: styleFor(process.stdout) });
  if (text) console.log(safe(text));
  // `doctor` has already printed the error as a failed check.
  if (result.error && !result.checks) {
    console.error(safe(presentError(result.error, { verbose, style: styleFor(process.stderr) })));
  }
}
