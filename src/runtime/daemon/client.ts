import { connect } from "node:net";
import { ConnectionError, ErrorCodes, type MessageConnection, ResponseError } from "vscode-jsonrpc/node";
import { ExitCode, messageOf, RunError } from "../../lib/errors.ts";
import type { ProcessStatus } from "../../schema/results/sidecar.ts";
import type { RunContext } from "../context.ts";
import { environmentOf } from "../environment.ts";
import { openConnection } from "./connection.ts";
import { sendLegacyRequest } from "./legacy-protocol.ts";
import { withAbsolutePaths } from "./path-options.ts";
import type { RunParams } from "./protocol.ts";
import { type Address, type ControlRequest, ErrorCode, Notifications, PROTOCOL_VERSION, Requests } from "./protocol.ts";

/** The process belongs to a version of ComposeProof that speaks another version of the protocol. */
export class VersionMismatchError extends RunError {
  constructor(message: string) {
    super(ExitCode.environment, message);
  }
}

/**
 * Runs a command in another process, with this one's working folder and environment. Gives undefined when that
 * process cannot be reached, refuses the command or ends first. Throws when cancelled, and a `VersionMismatchError`.
 */
export async function runAt<Result>(
  address: Address,
  { command, options, caller }: Omit<RunParams, "env">,
  context: RunContext,
): Promise<Result | undefined> {
  context.signal.throwIfAborted();
  const params = { command, options: withAbsolutePaths(options), caller, env: environmentOf(context) };
  const connection = openConnection(connect(address.socket));
  const hangUp = (): void => connection.dispose();
  context.signal.addEventListener("abort", hangUp);
  try {
    forwardNotifications(connection, context);
    await initialize(connection, address);
    return (await connection.sendRequest(Requests.run, params)) as Result;
  } catch (error) {
    context.signal.throwIfAborted();
    if (hasCode(error, ErrorCode.versionMismatch)) throw new VersionMismatchError(messageOf(error));
    if (hasCode(error, ErrorCode.refused)) context.log(`The background process refused: ${messageOf(error)}`);
    else if (!isDisconnect(error)) context.log(`The background process failed: ${messageOf(error)}`);
    return undefined;
  } finally {
    context.signal.removeEventListener("abort", hangUp);
    hangUp();
  }
}

/** Sends `status` or `stop` to a process of any version. Gives undefined when it refuses or does not answer. */
export async function sendControlRequest(
  address: Address,
  request: ControlRequest,
): Promise<ProcessStatus | undefined> {
  const connection = openConnection(connect(address.socket));
  try {
    await initialize(connection, address).catch((error) => {
      if (!hasCode(error, ErrorCode.versionMismatch)) throw error;
    });
    return await connection.sendRequest(Requests[request.method], { project: request.project });
  } catch (error) {
    // A process of version 0.1.0 hangs up on JSON-RPC.
    return isDisconnect(error) ? await sendLegacyRequest(address, request) : undefined;
  } finally {
    connection.dispose();
  }
}

async function initialize(connection: MessageConnection, { token }: Address): Promise<void> {
  await connection.sendRequest(Requests.initialize, { token, protocolVersion: PROTOCOL_VERSION });
}

function forwardNotifications(connection: MessageConnection, context: RunContext): void {
  connection.onNotification(Notifications.progress, (update) => context.progress(update));
  connection.onNotification(Notifications.log, ({ line }) => context.log(line));
  connection.onNotification(Notifications.announce, ({ text }) => context.announce?.(text));
  connection.onNotification(Notifications.readsFrom, (folders) => context.readsFrom?.(folders));
}

function hasCode(error: unknown, code: number): boolean {
  return error instanceof ResponseError && error.code === code;
}

function isDisconnect(error: unknown): boolean {
  return (
    error instanceof ConnectionError ||
    hasCode(error, ErrorCodes.PendingResponseRejected) ||
    hasCode(error, ErrorCodes.MessageWriteError)
  );
}
