import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { type AddressInfo, createServer, type Socket } from "node:net";
import { createInterface } from "node:readline";

/** Marks a request that does not wait for its turn, and its reply. */
const ASIDE_PREFIX = "aside ";

/** Lines to and from one worker. */
export interface Channel {
  send(line: string): void;
  /** Undefined once the worker has hung up. */
  receive(): Promise<string | undefined>;
  /** Gives the reply even while another request is open, or undefined if the worker hangs up. One at a time. */
  askAside(line: string): Promise<string | undefined>;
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
  const closed = new Promise<undefined>((resolve) => reader.once("close", () => resolve(undefined)));
  let onAside: ((reply: string) => void) | undefined;
  reader.on("line", (line) => {
    if (line.startsWith(ASIDE_PREFIX)) onAside?.(line.slice(ASIDE_PREFIX.length));
  });

  const send = (line: string): void => void socket.write(`${line}\n`);
  async function receive(): Promise<string | undefined> {
    const { value } = await lines.next().catch(() => ({ value: undefined }));
    return value?.startsWith(ASIDE_PREFIX) ? receive() : value;
  }
  function askAside(line: string): Promise<string | undefined> {
    const replied = new Promise<string>((resolve) => {
      onAside = resolve;
    });
    send(ASIDE_PREFIX + line);
    return Promise.race([replied, closed]);
  }
  return { send, receive, askAside };
}
