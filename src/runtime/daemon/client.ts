import { connect } from "node:net";
import { resolve } from "node:path";
import type { CommandName } from "../../api/command-kinds.ts";
import type { Outcome } from "../../pipeline/judge/outcome.ts";
import type { Commands } from "../../schema/options/commands.ts";
import type { RunContext } from "../context.ts";
import { type Address, type Message, pathOptionsOf, type Question, receive, send } from "./protocol.ts";

/** The last message. Undefined when no process answers there, or it ends first. */
export async function ask(address: Address, question: Question, context?: RunContext): Promise<Message | undefined> {
  context?.signal.throwIfAborted();
  const socket = connect(address.socket);
  const hangUp = (): void => void socket.destroy();
  context?.signal.addEventListener("abort", hangUp);
  try {
    send(socket, { ...question, token: address.token });
    for await (const message of receive<Message>(socket)) {
      if (message.outcome || message.status || message.refusal) return message;
      if (message.progress) context?.progress(message.progress);
      if (message.log !== undefined) context?.log(message.log);
      if (message.announce !== undefined) context?.announce?.(message.announce);
      if (message.readsFrom) context?.readsFrom?.(message.readsFrom);
    }
    context?.signal.throwIfAborted();
    return undefined;
  } finally {
    context?.signal.removeEventListener("abort", hangUp);
    hangUp();
  }
}

/** Runs a command in another process, with this one's folder and environment. */
export async function runAt<Name extends CommandName>(
  address: Address,
  name: Name,
  given: Commands[Name],
  context: RunContext,
): Promise<Outcome | undefined> {
  const paths = pathOptionsOf({ ...given, project: given.project ?? "." });
  const options = { ...given, ...Object.fromEntries(paths.map(([key, path]) => [key, resolve(path)])) };
  const answer = await ask(address, { kind: "run", name, options, env: context.env ?? process.env }, context);
  if (answer?.refusal) context.log(`The background process refused: ${answer.refusal}`);
  return answer?.outcome;
}
