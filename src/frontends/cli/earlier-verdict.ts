import { discardVerdict } from "../../api/earlier-verdict.ts";
import { likelyMeant } from "../../lib/typos.ts";
import { COMMANDS } from "../../schema/generated/commands.ts";
import { withCommandFirst } from "./words.ts";

/**
 * Removes what an earlier `verify` or `merge` left for CI, before the engine is reached. It reads the words loosely,
 * since a command line with a mistake in it must not leave an old pass behind either.
 */
export function discardEarlierVerdict(args: string[]): void {
  // The plugin clears its task's own folder.
  if (flagValue(args, "model") !== undefined) return;
  const [word = ""] = withCommandFirst(args);
  const names = COMMANDS.map(({ name }) => name);
  // A mistyped flag before the command can make the command look like its value.
  const command = likelyMeant(word, names) ?? args.find((it) => it === "verify" || it === "merge");
  if (command !== "verify" && command !== "merge") return;
  discardVerdict(command, { project: flagValue(args, "project"), output: flagValue(args, "output") });
}

function flagValue(args: string[], flag: string): string | undefined {
  const joined = args.find((word) => word.startsWith(`--${flag}=`));
  if (joined) return joined.slice(`--${flag}=`.length) || undefined;
  const next = args.find((_, index) => args[index - 1] === `--${flag}`);
  return next?.startsWith("-") ? undefined : next;
}
