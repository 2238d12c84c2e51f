import { ExitCode, messageOf, RunError } from "../../lib/errors.ts";
import { seal, unseal } from "./envelope.ts";

const TIMEOUT_MILLIS = 10_000;
const NOT_FOUND = 404;
/** Gradle's protocol lets a server refuse a large entry, which is no fault. */
const TOO_LARGE = 413;

/** By run, so that a server that hangs costs one timeout and not one for each module. */
const problems = new WeakMap<AbortSignal, string>();

/** An HTTP build cache as Gradle uses it: `GET` and `PUT` of a key below one URL. After one failure it is left alone. */
export class RemoteStore {
  readonly isWritable: boolean;
  private readonly url: URL;
  private readonly headers: Record<string, string> = {};

  constructor(
    address: string,
    env: NodeJS.ProcessEnv,
    private readonly signal: AbortSignal,
  ) {
    this.url = parseAddress(address);
    this.isWritable = env.COMPOSEPROOF_REMOTE_CACHE_PUSH === "true";
    const { COMPOSEPROOF_REMOTE_CACHE_USER: user, COMPOSEPROOF_REMOTE_CACHE_PASSWORD: password = "" } = env;
    if (user) this.headers.authorization = `Basic ${Buffer.from(`${user}:${password}`).toString("base64")}`;
  }

  get problem(): string | undefined {
    return problems.get(this.signal);
  }

  async get(key: string): Promise<Buffer | undefined> {
    return unseal(key, await this.request(key, { method: "GET" }, NOT_FOUND));
  }

  async put(key: string, content: Uint8Array): Promise<void> {
    if (!this.isWritable) return;
    await this.request(key, { method: "PUT", body: new Uint8Array(seal(key, content)) }, TOO_LARGE);
  }

  private async request(key: string, init: RequestInit, harmlessStatus: number): Promise<Buffer | undefined> {
    if (this.problem !== undefined) return undefined;
    try {
      const signal = AbortSignal.any([this.signal, AbortSignal.timeout(TIMEOUT_MILLIS)]);
      const response = await fetch(new URL(key, this.url), { ...init, headers: this.headers, signal });
      const body = Buffer.from(await response.arrayBuffer());
      if (response.ok) return body;
      if (response.status !== harmlessStatus) this.fail(`${init.method} was answered with ${response.status}.`);
    } catch (error) {
      this.fail(messageOf(error instanceof Error ? (error.cause ?? error) : error));
    }
    return undefined;
  }

  private fail(reason: string): void {
    const problem = `The remote cache at ${this.url} failed, and the run went on without it: ${reason}`;
    problems.set(this.signal, this.problem ?? problem);
  }
}

function parseAddress(address: string): URL {
  const withSlash = address.endsWith("/") ? address : `${address}/`;
  const url = URL.canParse(withSlash) ? new URL(withSlash) : undefined;
  if (url && ["http:", "https:"].includes(url.protocol) && !url.username && !url.password) return url;
  const hint = "Put the login in COMPOSEPROOF_REMOTE_CACHE_USER and COMPOSEPROOF_REMOTE_CACHE_PASSWORD.";
  throw new RunError(ExitCode.usage, "The remote cache must be an http or https URL without a login.", hint);
}
