import type { Outcome } from "../../pipeline/judge/outcome.ts";
import type { Commands } from "../../schema/options/commands.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import { present, presentError } from "./present.ts";
import { styleFor } from "./style.ts";

export type OutputOptions = Pick<SharedOptions, "json" | "progress" | "verbose">;

export function print({ result }: Pick<Outcome, "result">, command: keyof Commands, options: OutputOptions): void {
  const { json, verbose = false } = options;
  if (json) {
    console.log(JSON.stringify(result, null, 2));
    return;
  }
  const text = present(result, { command, verbose, style: styleFor(process.stdout) });
  if (text) console.log(text);
  // A failed check has already said it.
  if (result.error && !result.checks) {
    console.error(presentError(result.error, { verbose, style: styleFor(process.stderr) }));
  }
}
