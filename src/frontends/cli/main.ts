import { readFileSync } from "node:fs";
import { constants } from "node:os";
import type { AnyDocument, CallOptions, CommandName, OpenProject, RunContext } from "../../api/index.ts";
import { openProject } from "../../api/index.ts";
import { asset } from "../../lib/assets.ts";
import { systemCodeOf } from "../../lib/errors.ts";
import { camelCase } from "../../schema/command-spec.ts";
import type { CallerFlags } from "../../schema/options/caller-flags.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import { documentOf, failed } from "../../schema/results/outcome.ts";
import { splitCaller } from "./caller-flags.ts";
import type { Invocation } from "./parse.ts";
import { print } from "./print.ts";
import { progressView } from "./progress.ts";
import { quickParse } from "./quick-parse.ts";
import { printable } from "./style.ts";

const ENDING_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
/** Shells report death by a signal as this plus its number. */
const SIGNAL_EXIT_BASE = 128;
const LASTING_COMMANDS = ["serve", "watch", "review"];

type Call = CallOptions & RunContext;

async function main(args: string[]): Promise<number> {
  let invocation: Invocation;
  try {
    // With no command and a pipe on stdin, the caller is taken to be an MCP client.
    const words = isBare(args) && !process.stdin.isTTY ? ["serve", ...args] : args;
    invocation = quickParse(words) ?? (await import("./parse.ts")).parseArguments(words);
  } catch (error) {
    (await import("./earlier-verdict.ts")).discardEarlierVerdict(args);
    const document = documentOf(failed(error));
    print(document, "list", { json: args.includes("--json") });
    return document.exitCode;
  }
  if (invocation.kind === "command") return execute(invocation.name, invocation.options);
  if (invocation.kind === "text") console.log(invocation.text);
  else process.stdout.write(readFileSync(asset("completion", `composeproof.${invocation.shell}`)));
  return 0;
}

function isBare([first, ...rest]: string[]): boolean {
  if (first === "--project") return rest.length === 1;
  return first === undefined || (first.startsWith("--project=") && rest.length === 0);
}

async function execute(name: string, flags: SharedOptions & CallerFlags): Promise<number> {
  const { caller, options } = splitCaller(flags);
  const progress = progressView(process.stderr, options.progress);
  const cancel = new AbortController();
  for (const signal of ENDING_SIGNALS) {
    process.on(signal, () => cancel.abort(SIGNAL_EXIT_BASE + constants.signals[signal]));
  }
  const call: Call = {
    caller,
    signal: cancel.signal,
    progress: progress.show,
    announce: (text) => (options.json ? console.error(text) : console.log(text)),
    log(line) {
      if (!options.verbose) return;
      progress.clear();
      console.error(printable(line));
    },
  };

  if (name === "verify") await turnOffV8Inlining();
  const project = await openProject(undefined, { isOneBuild: !LASTING_COMMANDS.includes(name) });
  try {
    const document = await dispatch(project, name, options, call, progress.clear).finally(progress.clear);
    if (document) print(document, name, options);
    return document?.exitCode ?? 0;
  } catch (error) {
    if (!cancel.signal.aborted) throw error;
    return cancel.signal.reason;
  } finally {
    await project.close();
  }
}

/** V8's compiler takes turns with Gradle and the workers. Without inlining it works half as long, for code as quick. */
async function turnOffV8Inlining(): Promise<void> {
  (await import("node:v8")).setFlagsFromString("--no-turbo-inlining");
}

/** `serve` returns no document, since its stdout carries the protocol. */
async function dispatch(
  project: OpenProject,
  name: string,
  options: SharedOptions,
  call: Call,
  clearProgress: () => void,
): Promise<AnyDocument | undefined> {
  switch (name) {
    case "serve":
      return void (await (await import("../mcp/serve.ts")).serve(project, options, call.signal));
    case "watch":
      return (await import("./watch.ts")).watchCommand(project, options, call, clearProgress);
    case "review":
      return (await import("../review/review.ts")).serveReview(project, options, call);
    default:
      return project.run(camelCase(name) as CommandName, options, call);
  }
}

// A reader that stops early, as `head` does, is no failure.
process.stdout.on("error", (error) => {
  if (systemCodeOf(error) !== "EPIPE") throw error;
});
process.exitCode = await main(process.argv.slice(2));
