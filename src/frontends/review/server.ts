import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import type { Review } from "../../api/index.ts";
import { ExitCode, messageOf, RunError } from "../../lib/errors.ts";
import { admittedPath } from "./access.ts";
import { type Reply, Routes, textReply } from "./routes.ts";

const LOOPBACK = "127.0.0.1";
const MAX_PORT = 65_535;
const HEADERS = {
  "Content-Security-Policy": "frame-ancestors 'none'",
  "Cross-Origin-Resource-Policy": "same-origin",
  // The address holds the token.
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
};

export interface ReviewServer {
  url: string;
  close(): Promise<void>;
}

/** Port 0 takes any free one. */
export async function startReviewServer(port: number, review: Review): Promise<ReviewServer> {
  if (port < 0 || port > MAX_PORT) throw new RunError(ExitCode.usage, `--port must be from 1 to ${MAX_PORT}.`);
  const token = randomBytes(24).toString("hex");
  const routes = new Routes(review);
  const server = createServer(async (request, response) => {
    const { status, type, body } = await replyTo(request, token, routes);
    // An image's name is its hash, so it never goes stale.
    const caching = type === "image/png" ? "private, max-age=86400, immutable" : "no-store";
    response.writeHead(status, { ...HEADERS, "Content-Type": type, "Cache-Control": caching }).end(body);
  });

  await once(server.listen(port, LOOPBACK), "listening").catch((error: unknown) => {
    const hint = "Choose another --port, or leave it out.";
    throw new RunError(ExitCode.environment, `Cannot serve on port ${port}: ${messageOf(error)}`, hint);
  });
  return {
    url: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/${token}/`,
    async close() {
      const closed = once(server.close(), "close");
      server.closeAllConnections();
      await closed;
    },
  };
}

async function replyTo(request: IncomingMessage, token: string, routes: Routes): Promise<Reply> {
  const path = admittedPath(request, token);
  if (path === undefined) return textReply(403, "Open the address that composeproof review printed.");
  try {
    return await routes.answer(request, path);
  } catch (error) {
    if (error instanceof RunError) return textReply(409, `${error.message} ${error.hint ?? ""}`.trim());
    return textReply(500, messageOf(error));
  }
}
