import { connect } from "node:net";
import type { MessageConnection } from "vscode-jsonrpc/node";
import { openConnection } from "../../src/runtime/daemon/connection.ts";
import { type Address, PROTOCOL_VERSION, Requests } from "../../src/runtime/daemon/protocol.ts";

/** A connection that has passed the handshake, for requests that the product's own client would not send. */
export async function connectTo({ socket, token }: Address): Promise<MessageConnection> {
  const connection = openConnection(connect(socket));
  await connection.sendRequest(Requests.initialize, { token, protocolVersion: PROTOCOL_VERSION });
  return connection;
}
