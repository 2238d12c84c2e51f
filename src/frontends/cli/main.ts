import { readFileSync } from "node:fs";
import { constants } from "node:os";
import type { CommandName } from "../../api/command-kinds.ts";
import { type Engine, openEngine } from "../../api/engine.ts";
import type { SidecarAction } from "../../commands/sidecar.ts";
import { asset } from "../../lib/assets.ts";
import { systemCodeOf } from "../../lib/errors.ts";
import { failed, type Outcome } from "../../pipeline/judge/outcome.ts";
import type { RunContext } from "../../runtime/context.ts";
import { Holdings } from "../../runtime/holdings.ts";
import type { Commands } from "../../schema/options/commands.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { Invocation } from "./parse.ts";
import { type OutputOptions, print } from "./print.ts";
import { progressView } from "./progress.ts";
import { quickParse } from "./quick-parse.ts";
import { printable } from "./style.ts";

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Shells report death by a signal as this plus its number. */
const SIGNAL_EXIT_BASE = 128;
const LASTING_COMMANDS: (keyof Commands)[] = ["serve", "watch", "review"];

async function main(args: string[]): Promise<number> {
  let invocation: Invocation;
  try {
    // An MCP client that is given the bare command has a pipe on stdin.
    const words = isBare(args) && !process.stdin.isTTY ? ["serve", ...args] : args;
    invocation = quickParse(words) ?? (await import("./parse.ts")).parseArguments(words);
  } catch (error) {
    await discardEarlierVerdict(args);
    const outcome = failed(error);
    print(outcome, "list", { json: args.includes("--json") });
    return outcome.exitCode;
  }
  if (invocation.kind === "command") {
    // The engine does so too, but may be in another process, and the run may end while it waits for that one.
    if (invocation.name === "verify") await discardEarlierVerdict(args);
    return execute(invocation.name, invocation.options);
  }
  if (invocation.kind === "text") console.log(invocation.text);
  else process.stdout.write(readFileSync(asset("completion", `composeproof.${invocation.shell}`)));
  return 0;
}

async function discardEarlierVerdict(args: string[]): Promise<void> {
  (await import("./earlier-verdict.ts")).discardEarlierVerdict(args);
}

function isBare([first, ...rest]: string[]): boolean {
  if (first === "--project") return rest.length === 1;
  return first === undefined || (first.startsWith("--project=") && rest.length === 0);
}

async function execute(name: keyof Commands, options: Commands[keyof Commands]): Promise<number> {
  const shared: OutputOptions = options;
  const progress = progressView(process.stderr, shared.progress);
  const cancel = new AbortController();
  for (const signal of ENDING_SIGNALS) {
    process.on(signal, () => cancel.abort(SIGNAL_EXIT_BASE + constants.signals[signal]));
  }
  const context: RunContext = {
    signal: cancel.signal,
    progress: progress.show,
    announce: (text) => (shared.json ? console.error(text) : console.log(text)),
    log(line) {
      if (!shared.verbose) return;
      progress.clear();
      console.error(printable(line));
    },
  };

  const engine = openEngine(new Holdings(LASTING_COMMANDS.includes(name)));
  try {
    const outcome = await dispatch(engine, name, options, context, progress.clear).finally(progress.clear);
    if (outcome) print(outcome, name, shared);
    return outcome?.exitCode ?? 0;
  } catch (error) {
    if (!cancel.signal.aborted) throw error;
    return cancel.signal.reason;
  } finally {
    await engine.close();
  }
}

/** `serve` has no outcome: its stdout is the protocol's. */
async function dispatch(
  engine: Engine,
  name: keyof Commands,
  options: Commands[keyof Commands],
  context: RunContext,
  clearProgress: () => void,
): Promise<Outcome | undefined> {
  if (name === "serve") return void (await (await import("../mcp/serve.ts")).serve(engine, options, context.signal));
  if (name === "watch") {
    return (await import("./watch.ts")).watchCommand(engine, options as SharedOptions, context, clearProgress);
  }
  const [group, action] = name.split(" ");
  if (group !== "sidecar") return engine.run(name as CommandName, options, context);
  return (await import("../../commands/sidecar.ts")).runSidecarCommand(action as SidecarAction, options);
}

// A reader that stops early, as `head` does, is no failure.
process.stdout.on("error", (error) => {
  if (systemCodeOf(error) !== "EPIPE") throw error;
});
process.exitCode = await main(process.argv.slice(2));
