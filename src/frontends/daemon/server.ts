import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { chmodSync } from "node:fs";
import { createServer, type Socket } from "node:net";
import { join } from "node:path";
import {
  type CancellationToken,
  type MessageConnection,
  type NotificationType,
  ResponseError,
} from "vscode-jsonrpc/node";
import type { RunContext } from "../../api/index.ts";
import { type LegacyRequest, toLine } from "../../runtime/daemon/legacy-protocol.ts";
import {
  type Address,
  type DaemonRequest,
  ErrorCode,
  Notifications,
  Requests,
  type RunParams,
} from "../../runtime/daemon/protocol.ts";
import type { ProcessStatus } from "../../schema/results/sidecar.ts";
import { authenticate } from "./handshake.ts";

const LEGACY_RUN_NOTICE =
  "The background process belongs to a newer ComposeProof, and cannot run this command. In an editor, reload the window.";

/** What the process does for its clients. */
export interface Service {
  run(params: RunParams, context: RunContext): Promise<unknown>;
  /** The reason to refuse a request, if there is one. */
  refusal(request: DaemonRequest): string | undefined;
  status(): Promise<ProcessStatus>;
  /** Asks the process to end. */
  stop(): void;
}

export interface Server {
  address: Address;
  /** For how long no command has been running. */
  idleMillis(): number;
  /** Cancels the running commands and waits for them to end. Later requests get no answer. */
  cancelCommands(): Promise<void>;
  /** Stops listening. A process that exits need not call it. */
  close(): void;
}

/** @param folder A folder that only this user can enter. A Windows pipe has none, and relies on the token alone. */
export async function listen(folder: string, service: Service): Promise<Server> {
  const token = randomBytes(16).toString("hex");
  const isWindows = process.platform === "win32";
  const path = isWindows ? `\\\\.\\pipe\\composeproof-${randomBytes(16).toString("hex")}` : join(folder, "socket");
  const dispatcher = new Dispatcher(service);
  const server = createServer((socket) => {
    authenticate(socket, token, {
      onClient: (connection, mismatch) => dispatcher.serve(connection, mismatch),
      onLegacyClient: (request) => void dispatcher.serveLegacy(socket, request),
    });
  });
  await once(server.listen(path), "listening");
  if (!isWindows) chmodSync(path, 0o600);

  return {
    address: { socket: path, token },
    idleMillis: () => dispatcher.idleMillis(),
    cancelCommands: () => dispatcher.cancelCommands(),
    close: () => void server.close(),
  };
}

/** Passes the requests of authenticated clients to the service, and keeps track of the running commands. */
class Dispatcher {
  private readonly running = new Map<Promise<unknown>, MessageConnection>();
  private isEnding = false;
  private lastUse = Date.now();

  constructor(private readonly service: Service) {}

  serve(connection: MessageConnection, mismatch: ResponseError | undefined): void {
    connection.onRequest(Requests.run, (params, cancellation) => {
      if (mismatch) throw mismatch;
      this.admit(connection, { ...params, method: "run" });
      return this.run(connection, params, cancellation);
    });
    connection.onRequest(Requests.status, (params) => {
      this.admit(connection, { ...params, method: "status" });
      return this.service.status();
    });
    connection.onRequest(Requests.stop, (params) => {
      this.admit(connection, { ...params, method: "stop" });
      connection.onDispose(() => this.service.stop());
      return this.service.status();
    });
  }

  /** A command line of version 0.1.0 that gets no result runs the command itself. */
  async serveLegacy(socket: Socket, { kind, project }: LegacyRequest): Promise<void> {
    if (kind === "run") {
      socket.end(toLine({ log: LEGACY_RUN_NOTICE }));
    } else if (this.isEnding || this.service.refusal({ method: kind, project }) !== undefined) {
      socket.destroy();
    } else {
      socket.end(toLine({ status: await this.service.status() }));
      if (kind === "stop") this.service.stop();
    }
  }

  idleMillis(): number {
    return this.running.size > 0 ? 0 : Date.now() - this.lastUse;
  }

  async cancelCommands(): Promise<void> {
    this.isEnding = true;
    for (const connection of this.running.values()) connection.dispose();
    await Promise.allSettled(this.running.keys());
  }

  /** Throws unless the request may be served. A process that is ending hangs up, as if it were gone already. */
  private admit(connection: MessageConnection, request: DaemonRequest): void {
    if (this.isEnding) connection.dispose();
    const refusal = this.isEnding ? "The process is ending." : this.service.refusal(request);
    if (refusal !== undefined) throw new ResponseError(ErrorCode.refused, refusal);
  }

  private async run(
    connection: MessageConnection,
    params: RunParams,
    cancellation: CancellationToken,
  ): Promise<unknown> {
    const command = this.service.run(params, contextOf(connection, params.env, cancellation));
    this.running.set(command, connection);
    try {
      return await command;
    } finally {
      this.running.delete(command);
      this.lastUse = Date.now();
    }
  }
}

function contextOf(connection: MessageConnection, env: NodeJS.ProcessEnv, cancellation: CancellationToken): RunContext {
  const cancel = new AbortController();
  connection.onDispose(() => cancel.abort());
  cancellation.onCancellationRequested(() => cancel.abort());

  async function notify<Params>(type: NotificationType<Params>, params: Params): Promise<void> {
    try {
      await connection.sendNotification(type.method, params);
    } catch {
      // The client has hung up. A command may go on logging while it ends.
    }
  }

  return {
    signal: cancel.signal,
    env,
    progress: (update) => void notify(Notifications.progress, update),
    log: (line) => void notify(Notifications.log, { line }),
    announce: (text) => void notify(Notifications.announce, { text }),
    readsFrom: (folders) => void notify(Notifications.readsFrom, folders),
  };
}
