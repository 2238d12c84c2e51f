import { resolve } from "node:path";
import type { Caller } from "../../schema/caller.ts";
import type { CallerFlags } from "../../schema/options/caller-flags.ts";

/** Takes the hidden flags, by which the Gradle plugin and the sidecar say who they are, out of the options. */
export function splitCaller<Options extends CallerFlags>(
  flags: Options,
): { caller: Caller; options: Omit<Options, keyof CallerFlags> } {
  const { model, host, everyModule, peer, attach, editor, ...options } = flags;
  return { caller: callerOf({ model, host, everyModule, peer, attach, editor }), options };
}

function callerOf({ model, host, everyModule, peer = [], attach, editor }: CallerFlags): Caller {
  if (model !== undefined) {
    // Absolute, since the background process has another working folder.
    return { kind: "gradle-task", modelFile: resolve(model), hostFile: host, peers: everyModule ? peer : undefined };
  }
  if (attach !== undefined) return { kind: "debugger", attachFile: attach };
  return { kind: editor ? "editor" : "user" };
}
