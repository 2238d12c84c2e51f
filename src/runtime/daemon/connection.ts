import type { Socket } from "node:net";
import {
  type ConnectionOptions,
  createMessageConnection,
  type MessageConnection,
  NullLogger,
  SocketMessageReader,
  SocketMessageWriter,
} from "vscode-jsonrpc/node";

/** A listening JSON-RPC connection. It ends, and rejects its open requests, when the socket closes or is garbled. */
export function openConnection(socket: Socket, options?: ConnectionOptions): MessageConnection {
  const reader = new SocketMessageReader(socket);
  // The library's timer for half a message repeats forever, and would keep us alive after the other side died.
  reader.partialMessageTimeout = 0;
  const connection = createMessageConnection(reader, new SocketMessageWriter(socket), NullLogger, options);
  connection.onError(() => connection.dispose());
  connection.onClose(() => connection.dispose());
  connection.listen();
  return connection;
}
