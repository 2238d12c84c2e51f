// Version 0.1.0 sends a request as one line of JSON, and reads lines in reply. Its `status` and `stop` are kept in
// both directions, so that either version can replace the other's sidecar process.
import { connect, type Socket } from "node:net";
import { createInterface } from "node:readline";
import type { ProcessStatus } from "../../schema/results/sidecar.ts";
import type { Address, ControlRequest } from "./protocol.ts";

export interface LegacyRequest {
  kind: "run" | "status" | "stop";
  token: string;
  project?: string;
}

export interface LegacyReply {
  status?: ProcessStatus;
  log?: string;
}

/** A JSON-RPC connection starts with a `Content-Length` header instead. */
export function isLegacyRequest(firstBytes: Buffer): boolean {
  return firstBytes.toString("latin1", 0, 1) === "{";
}

export async function sendLegacyRequest(address: Address, request: ControlRequest): Promise<ProcessStatus | undefined> {
  const socket = connect(address.socket);
  socket.write(toLine({ kind: request.method, project: request.project, token: address.token }));
  const reply = await readLine<LegacyReply>(socket);
  socket.destroy();
  return reply?.status;
}

export function toLine(message: LegacyRequest | LegacyReply): string {
  return `${JSON.stringify(message)}\n`;
}

/** Gives undefined when the socket closes first, or the line is not JSON. */
export function readLine<Message>(socket: Socket): Promise<Message | undefined> {
  return new Promise((resolve) => {
    const giveUp = (): void => resolve(undefined);
    socket.on("error", giveUp).on("close", giveUp);
    const lines = createInterface({ input: socket }).on("error", giveUp);
    lines.once("line", (line) => {
      lines.close();
      // Closing the reader pauses the socket, which would then never notice that the other side hung up.
      socket.resume();
      try {
        resolve(JSON.parse(line));
      } catch {
        giveUp();
      }
    });
  });
}
