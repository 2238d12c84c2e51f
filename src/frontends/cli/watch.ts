import type { Engine } from "../../api/engine.ts";
import { type Round, watch } from "../../commands/watch/watch.ts";
import { plural } from "../../lib/text.ts";
import { failed, type Outcome } from "../../pipeline/judge/outcome.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import { print } from "./print.ts";

/** With `--json`, each round is one line. */
export function watchCommand(
  engine: Engine,
  options: SharedOptions,
  context: RunContext,
  clear: () => void,
): Promise<Outcome> {
  const show = (round: Round): void => {
    clear();
    if (options.json) {
      console.log(JSON.stringify(round));
      return;
    }
    if (round.previews.length > 0 || round.error) print({ result: round }, "watch", options);
    if (round.round === "all" || round.error) {
      const checked = round.total > 0 ? `${plural(round.total, "preview")} up to date. ` : "";
      console.log(`${checked}Waiting for a save; Ctrl+C stops.`);
    }
  };
  return watch(engine, options, context, show).catch((error: unknown) => {
    context.signal.throwIfAborted();
    return failed(error);
  });
}
