import type { RequestHandlerExtra } from "@modelcontextprotocol/sdk/shared/protocol.js";
import type { ServerNotification, ServerRequest } from "@modelcontextprotocol/sdk/types.js";
import type { Progress } from "../../api/index.ts";

/** Clients restart their time limit on each notification, and a build can be silent for minutes. */
const HEARTBEAT_MILLIS = 5000;
const MIN_GAP_MILLIS = 250;

export type RequestExtra = RequestHandlerExtra<ServerRequest, ServerNotification>;

/** The protocol wants one number that only grows. A run has several stages, so their counts go in the message. */
export function followProgress({ _meta, sendNotification }: RequestExtra): {
  show(update: Progress): void;
  stop(): void;
} {
  const progressToken = _meta?.progressToken;
  if (progressToken === undefined) return { show() {}, stop() {} };

  let current: Progress = { label: "Waiting for the build, or for an earlier call" };
  let progress = 0;
  let sentAt = 0;
  let isStopped = false;
  const send = (): void => {
    const { label, count } = current;
    const message = count ? `${label} (${count.done}/${count.total})` : label;
    const params = { progressToken, progress: ++progress, message };
    sentAt = Date.now();
    sendNotification({ method: "notifications/progress", params }).catch(() => undefined);
  };
  const heartbeat = setInterval(send, HEARTBEAT_MILLIS);
  return {
    show(update) {
      const isDue = update.label !== current.label || Date.now() - sentAt >= MIN_GAP_MILLIS;
      current = update;
      if (isDue && !isStopped) send();
    },
    // A call that fails can leave a command running, and no progress may follow the answer.
    stop() {
      isStopped = true;
      clearInterval(heartbeat);
    },
  };
}
