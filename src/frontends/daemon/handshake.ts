// Checks the token of a new connection. Until a client has presented it, nothing is answered and little is read.
import type { Socket } from "node:net";
import { Message, type MessageConnection, type MessageStrategy, ResponseError } from "vscode-jsonrpc/node";
import { openConnection } from "../../runtime/daemon/connection.ts";
import { isLegacyRequest, type LegacyRequest, readLine } from "../../runtime/daemon/legacy-protocol.ts";
import { ErrorCode, type InitializeParams, PROTOCOL_VERSION, Requests } from "../../runtime/daemon/protocol.ts";

/** Far more than `initialize` needs, because a client of version 0.1.0 sends its environment before its token. */
export const MAX_BYTES_BEFORE_TOKEN = 64 * 1024;

/** One of these is called once a client has presented the token. */
export interface ClientHandlers {
  /** @param mismatch Set when the client speaks another version of the protocol. */
  onClient(connection: MessageConnection, mismatch: ResponseError | undefined): void;
  onLegacyClient(request: LegacyRequest): void;
}

export function authenticate(socket: Socket, token: string, handlers: ClientHandlers): void {
  let isAuthenticated = false;

  const acceptLegacyClient = async (): Promise<void> => {
    const request = await readLine<LegacyRequest>(socket);
    if (request?.token !== token) return void socket.destroy();
    isAuthenticated = true;
    handlers.onLegacyClient(request);
  };

  const acceptClient = (): void => {
    // This sees each message first. The library alone would answer an unknown method with an error.
    const messageStrategy: MessageStrategy = {
      handleMessage(message, next) {
        isAuthenticated ||= tokenOf(message) === token;
        return isAuthenticated ? next(message) : connection.dispose();
      },
    };
    const connection = openConnection(socket, { messageStrategy });
    connection.onRequest(Requests.initialize, ({ protocolVersion }) => {
      const mismatch = protocolVersion === PROTOCOL_VERSION ? undefined : versionMismatch(protocolVersion);
      handlers.onClient(connection, mismatch);
      return mismatch ?? null;
    });
  };

  socket.on("error", () => socket.destroy());
  socket.on("data", () => {
    if (!isAuthenticated && socket.bytesRead > MAX_BYTES_BEFORE_TOKEN) socket.destroy();
  });
  socket.once("data", (firstBytes: Buffer) => {
    // The first bytes tell the protocol. They are put back for its reader.
    socket.pause().unshift(firstBytes);
    if (isLegacyRequest(firstBytes)) void acceptLegacyClient();
    else acceptClient();
    socket.resume();
  });
}

function tokenOf(message: Message): string | undefined {
  if (!Message.isRequest(message) || message.method !== Requests.initialize.method) return undefined;
  return (message.params as Partial<InitializeParams> | undefined)?.token;
}

function versionMismatch(clientVersion: number): ResponseError {
  return new ResponseError(
    ErrorCode.versionMismatch,
    "The background process belongs to another version of ComposeProof. " +
      `It speaks protocol ${PROTOCOL_VERSION}, and this client speaks protocol ${clientVersion}.`,
  );
}
