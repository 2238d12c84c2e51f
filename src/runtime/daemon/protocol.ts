// A client sends one line of JSON and reads lines until the last. Hanging up cancels the command.
import type { Socket } from "node:net";
import { createInterface } from "node:readline";
import type { CommandName } from "../../api/command-kinds.ts";
import type { Outcome } from "../../pipeline/judge/outcome.ts";
import type { Commands } from "../../schema/options/commands.ts";
import type { ProcessStatus } from "../../schema/results/sidecar.ts";
import type { BuildFolders, Progress } from "../context.ts";

const PATH_OPTIONS = ["project", "output", "model"];

/** Where a process listens, and what a client must say first. */
export interface Address {
  socket: string;
  token: string;
}

export type Question =
  | { kind: "run"; name: CommandName; options: Commands[CommandName]; env: NodeJS.ProcessEnv }
  /** `project` is the `folderIdentity` of the root whose sidecar is meant. */
  | { kind: "status" | "stop"; project?: string };

export interface Message {
  progress?: Progress;
  log?: string;
  announce?: string;
  readsFrom?: BuildFolders;
  /** Each of these is the last. */
  outcome?: Outcome;
  status?: ProcessStatus;
  refusal?: string;
}

/** The options that name a file or a folder, with their values. A client makes them absolute. */
export function pathOptionsOf(options: Commands[CommandName]): [string, string][] {
  return Object.entries(options).filter(([name, value]) => PATH_OPTIONS.includes(name) && value !== undefined);
}

export function send(socket: Socket, value: Message | (Question & { token: string })): void {
  if (socket.writable) socket.write(`${JSON.stringify(value)}\n`);
}

/** Ends when the other side has gone, in whatever way, or has sent something that is not JSON. */
export async function* receive<T>(socket: Socket): AsyncGenerator<T> {
  const lines = createInterface({ input: socket });
  socket.on("error", () => {}).on("close", () => lines.close());
  try {
    for await (const line of lines) yield JSON.parse(line);
  } catch {
    socket.destroy();
  }
}
