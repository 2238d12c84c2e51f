import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { connect, createServer, type Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, jest } from "@jest/globals";
import { listen, type Service } from "../../../../src/frontends/daemon/server.ts";
import type { RunContext } from "../../../../src/runtime/context.ts";
import type { Address, RunParams } from "../../../../src/runtime/daemon/protocol.ts";

export const STATUS = { pid: 7, version: "1.2.3", uptimeSeconds: 1, busy: false, workerPids: [], gradleRuns: 0 };

const cleanUps: (() => void)[] = [];
afterEach(() => {
  for (const cleanUp of cleanUps.splice(0).reverse()) cleanUp();
});

function temporaryFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "daemon-"));
  cleanUps.push(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** The real server, with a service whose commands answer "done". */
export async function startServer(overrides: Partial<Service> = {}) {
  const stopRequests = new EventTarget();
  const stopped = once(stopRequests, "stop");
  const service = {
    run: jest.fn<Service["run"]>(overrides.run ?? (async () => "done")),
    refusal: overrides.refusal ?? (() => undefined),
    status: async () => STATUS,
    stop: jest.fn(() => void stopRequests.dispatchEvent(new Event("stop"))),
  };
  const server = await listen(temporaryFolder(), service);
  cleanUps.push(server.close);
  return { server, address: server.address, service, stopped };
}

/** Stands in for a process that is of another version, or that breaks. */
export async function startFakeServer(serve: (socket: Socket) => void): Promise<Address> {
  const socket = join(temporaryFolder(), "socket");
  const server = createServer((client) => serve(client.on("error", () => {})));
  await once(server.listen(socket), "listening");
  cleanUps.push(() => server.close());
  return { socket, token: "secret" };
}

/** Sends raw text, and gives all that the server wrote before it hung up. */
export function exchange(address: Address, text: string): Promise<string> {
  return new Promise((resolve) => {
    let received = "";
    const socket = connect(address.socket);
    socket.on("data", (chunk) => {
      received += chunk;
    });
    socket.on("error", () => {}).on("close", () => resolve(received));
    socket.write(text);
  });
}

/** A command as a user runs it. */
export function commandCall(command: string, options: object = {}): Omit<RunParams, "env"> {
  return { command, options, caller: { kind: "user" } };
}

export function frame(message: object): string {
  const body = JSON.stringify({ jsonrpc: "2.0", ...message });
  return `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
}

export function contextWithLog(signal = new AbortController().signal): RunContext & { lines: string[] } {
  const lines: string[] = [];
  return { signal, lines, progress() {}, log: (line) => lines.push(line) };
}
