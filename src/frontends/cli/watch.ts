import type { CallOptions, OpenProject, Round } from "../../api/index.ts";
import { plural } from "../../lib/text.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { CommandResult, Document } from "../../schema/results/results.ts";
import { print } from "./print.ts";

/** With `--json`, each round is one line. */
export function watchCommand(
  project: OpenProject,
  options: SharedOptions,
  call: CallOptions,
  clear: () => void,
): Promise<Document<CommandResult>> {
  const show = (round: Round): void => {
    clear();
    if (options.json) {
      console.log(JSON.stringify(round));
      return;
    }
    if (round.previews.length > 0 || round.error) print(round, "watch", options);
    if (round.round === "all" || round.error) {
      const checked = round.total > 0 ? `${plural(round.total, "preview")} up to date. ` : "";
      console.log(`${checked}Waiting for a save; Ctrl+C stops.`);
    }
  };
  return project.watch(options, show, call);
}
