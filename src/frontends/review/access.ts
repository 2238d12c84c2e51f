import { timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

/** The request's path after the token, or undefined if it must be refused. */
export function admittedPath(
  { headers, method, url = "", socket }: IncomingMessage,
  token: string,
): string | undefined {
  // Any other host name is another site that resolves to this machine (DNS rebinding). Browsers omit the default port.
  const port = socket.localPort === 80 ? "" : `:${socket.localPort}`;
  if (headers.host !== `127.0.0.1${port}` && headers.host !== `localhost${port}`) return undefined;

  // Browsers name the origin of every write, but not of a plain visit.
  const isVisit = method === "GET" && headers.origin === undefined;
  if (!isVisit && headers.origin !== `http://${headers.host}`) return undefined;

  const [path = ""] = url.split("?");
  const prefix = Buffer.from(`/${token}/`);
  const given = Buffer.from(path).subarray(0, prefix.length);
  return given.length === prefix.length && timingSafeEqual(given, prefix) ? path.slice(prefix.length) : undefined;
}
