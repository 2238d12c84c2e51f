import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { createInterface } from "node:readline";

/** Lines to and from one worker. */
export interface Channel {
  send(line: string): void;
  /** Undefined once the worker has hung up. */
  receive(): Promise<string | undefined>;
}

export interface Listener {
  /** Tells the worker where to connect and how to prove that it is ours. */
  env: Record<string, string>;
  connected: Promise<Channel>;
  close(): void;
}

/**
 * Listens on a loopback port. Stdout cannot carry the protocol, since previews, native code and the JVM print to it.
 */
export async function listenForWorker(): Promise<Listener> {
  const token = randomBytes(16).toString("hex");
  const server = createServer({ noDelay: true }).listen(0, "127.0.0.1");
  const sockets: Socket[] = [];
  const connected = new Promise<Channel>((resolve) => {
    server.on("connection", async (socket) => {
      sockets.push(socket);
      const channel = toChannel(socket);
      if ((await channel.receive()) !== token) return void socket.destroy();
      server.close();
      resolve(channel);
    });
  });
  await once(server, "listening");

  return {
    env: { COMPOSEPROOF_PORT: String((server.address() as AddressInfo).port), COMPOSEPROOF_TOKEN: token },
    connected,
    close() {
      server.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}

function toChannel(socket: Socket): Channel {
  const reader = createInterface({ input: socket });
  // A reset connection means what a closed one does: the worker is gone.
  reader.on("error", () => reader.close());
  socket.on("error", () => reader.close());
  const lines = reader[Symbol.asyncIterator]();
  return {
    send: (line) => socket.write(`${line}\n`),
    receive: () =>
      lines.next().then(
        ({ value }): string | undefined => value,
        () => undefined,
      ),
  };
}
