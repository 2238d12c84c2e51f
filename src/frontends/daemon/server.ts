import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { join } from "node:path";
import type { Engine } from "../../api/engine.ts";
import type { RunContext } from "../../runtime/context.ts";
import { type Address, type Question, receive, send } from "../../runtime/daemon/protocol.ts";
import type { ProcessStatus } from "../../schema/results/sidecar.ts";

export interface Service {
  run: Engine["run"];
  /** Why it must not answer, if so. */
  refusal(question: Question): string | undefined;
  status(): ProcessStatus;
  /** Asks the process to end. */
  stop(): void;
}

export interface Server {
  address: Address;
  /** For how long no command has been running. */
  idleMillis(): number;
  /** Waits for them to end, and takes no more. */
  cancelCommands(): Promise<void>;
}

/** @param folder One that only this user can enter. A Windows pipe has no folder, and rests on the token. */
export async function listen(folder: string, service: Service): Promise<Server> {
  const token = randomBytes(16).toString("hex");
  const isWindows = process.platform === "win32";
  const path = isWindows ? `\\\\.\\pipe\\composeproof-${randomBytes(16).toString("hex")}` : join(folder, "socket");
  const commands = new Map<Socket, Promise<unknown>>();
  let isEnding = false;
  let lastUse = Date.now();

  const serve = async (socket: Socket): Promise<void> => {
    const question = (await receive<Question & { token?: string }>(socket).next()).value;
    if (question?.token !== token || isEnding) return;
    const refusal = service.refusal(question);
    if (refusal !== undefined) return send(socket, { refusal });
    if (question.kind !== "run") {
      send(socket, { status: service.status() });
      if (question.kind === "stop") service.stop();
      return;
    }
    const command = service.run(question.name, question.options, contextOf(socket, question.env));
    commands.set(socket, command);
    try {
      send(socket, { outcome: await command });
    } finally {
      commands.delete(socket);
      lastUse = Date.now();
    }
  };
  // A command throws only when its client has hung up.
  const server = createServer((socket) => void Promise.allSettled([serve(socket)]).then(() => socket.end()));
  await once(server.listen(path), "listening");
  if (!isWindows) chmodSync(path, 0o600);

  return {
    address: { socket: path, token },
    idleMillis: () => (commands.size > 0 ? 0 : Date.now() - lastUse),
    async cancelCommands() {
      isEnding = true;
      for (const socket of commands.keys()) socket.destroy();
      await Promise.allSettled(commands.values());
    },
  };
}

function contextOf(socket: Socket, env: NodeJS.ProcessEnv): RunContext {
  const cancel = new AbortController();
  socket.on("close", () => cancel.abort());
  return {
    signal: cancel.signal,
    env,
    progress: (progress) => send(socket, { progress }),
    log: (log) => send(socket, { log }),
    announce: (announce) => send(socket, { announce }),
    readsFrom: (readsFrom) => send(socket, { readsFrom }),
  };
}
