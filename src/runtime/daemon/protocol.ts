// The JSON-RPC methods between a client and a background process. A connection starts with `initialize`.
// Commands, their options and their results are opaque here.

import { NotificationType, RequestType } from "vscode-jsonrpc/node";
import type { Caller } from "../../schema/caller.ts";
import type { ProcessStatus } from "../../schema/results/sidecar.ts";
import type { BuildFolders, Progress } from "../context.ts";

/**
 * Raise this when `run`, its result or a notification changes in a way that the other side would misread.
 * `initialize`, `status` and `stop` must never change, since an upgrade uses them to replace the running process.
 */
export const PROTOCOL_VERSION = 1;

/** Our own JSON-RPC error codes. */
export const ErrorCode = {
  /** The token was right, so `status` and `stop` still work on this connection. */
  versionMismatch: 1,
  /** The request is not for this process. The error's message says why. */
  refused: 2,
} as const;

/** Where a process listens, and the secret that a client must present. */
export interface Address {
  socket: string;
  token: string;
}

export interface InitializeParams {
  token: string;
  protocolVersion: number;
}

export interface RunParams {
  command: string;
  options: object;
  caller: Caller;
  env: NodeJS.ProcessEnv;
}

export interface ControlParams {
  /** The `folderIdentity` of the project whose sidecar is meant. */
  project?: string;
}

export type ControlRequest = { method: "status" | "stop" } & ControlParams;
export type DaemonRequest = ({ method: "run" } & RunParams) | ControlRequest;

export const Requests = {
  initialize: new RequestType<InitializeParams, null, void>("initialize"),
  /** Hanging up cancels the command, and so does `$/cancelRequest`. */
  run: new RequestType<RunParams, unknown, void>("run"),
  status: new RequestType<ControlParams, ProcessStatus, void>("status"),
  /** The process ends once the client has hung up, so that the answer is not lost. */
  stop: new RequestType<ControlParams, ProcessStatus, void>("stop"),
};

/** What the process sends while a command runs. Each is a call of the `RunContext` method of the same name. */
export const Notifications = {
  progress: new NotificationType<Progress>("progress"),
  log: new NotificationType<{ line: string }>("log"),
  announce: new NotificationType<{ text: string }>("announce"),
  readsFrom: new NotificationType<BuildFolders>("readsFrom"),
};
