// What the mocks of GitHub and GitLab share: real git over HTTP, and the state of request 7 in acme/app.
import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { execa, execaSync } from "execa";
import { folderWith } from "../../unit/support/folders.ts";

export const BRANCH = "feature/new-icon";
export const USERS = {
  workflow: { id: 1, name: "previews[bot]", mayPush: false },
  maintainer: { id: 2, name: "maintainer", mayPush: true },
  visitor: { id: 3, name: "visitor", mayPush: false },
};
export type User = (typeof USERS)["workflow"];
export type Answer = [status: number, body: unknown, headers?: Record<string, string>];

/** A fork's token can only read. */
export const USER_OF_TOKEN: Record<string, User> = {
  workflow: USERS.workflow,
  fork: USERS.workflow,
  personal: USERS.maintainer,
};

export interface Call {
  /** Such as `GET /user`. */
  route: string;
  address: URL;
  token: string;
  sent: Record<string, string>;
}

export abstract class MockForge {
  readonly comments: { id: number; body: string; user: User | null; created: string; updated: string }[] = [];
  readonly labellings: { label: string; user: User; created: string }[] = [];
  readonly labels = new Set<string>();
  readonly open = new Set([7]);
  /** The repository that has the request's branch. */
  head = "acme/app";
  /** The next requests are refused as too many, each with these headers. */
  readonly rateLimits: Record<string, string>[] = [];
  /** Runs before git takes a push. */
  beforePush = (): void => {};
  readonly repositories = folderWith();
  private seconds = 0;
  private readonly server = createServer((request, response) => this.serve(request, response));

  get url(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  /** The variables of a job that request 7 started at `commit`. */
  abstract env(commit: string): Record<string, string>;
  /** The path on the images' branch that a picture's URL leads to. */
  abstract pathAt(url: string): string;
  protected abstract answer(call: Call): Answer;

  async start(): Promise<void> {
    for (const name of ["acme/app", "visitor/app"]) {
      execaSync("git", ["init", "--quiet", "--bare", join(this.repositories, `${name}.git`)]);
      this.git(name, "config", "uploadpack.allowFilter", "true");
    }
    await once(this.server.listen(0, "127.0.0.1"), "listening");
  }

  stop(): void {
    this.server.close();
    this.server.closeAllConnections();
  }

  git(repository: string, ...args: string[]): string {
    return execaSync("git", args, { cwd: join(this.repositories, `${repository}.git`), reject: false }).stdout;
  }

  file(repository: string, revision: string, path: string): Buffer {
    const cwd = join(this.repositories, `${repository}.git`);
    return Buffer.from(
      execaSync("git", ["show", `${revision}:${path}`], { cwd, encoding: "buffer", stripFinalNewline: false }).stdout,
    );
  }

  tip(): string {
    return this.git(this.head, "rev-parse", BRANCH);
  }

  add(body: string, user: User | null): void {
    const now = this.now();
    this.comments.push({ id: this.comments.length + 1, body, user, created: now, updated: now });
  }

  label(label: string, user: User): void {
    this.labels.add(label);
    this.labellings.push({ label, user, created: this.now() });
  }

  protected edit(id: string | undefined, body: string): Answer {
    const comment = this.comments[Number(id) - 1];
    return comment ? [200, Object.assign(comment, { body, updated: this.now() })] : [404, { message: "Not Found" }];
  }

  /** Only the link header says where the next page is. */
  protected page(address: URL, items: unknown[]): Answer {
    const size = Math.min(Number(address.searchParams.get("per_page") ?? 20), 100);
    const start = Number(address.searchParams.get("after"));
    const next = new URL(address);
    next.searchParams.set("after", `${start + size}`);
    const links = [`<${address}>; rel="first"`, ...(start + size < items.length ? [`<${next}>; rel="next"`] : [])];
    return [200, items.slice(start, start + size), { link: links.join(", ") }];
  }

  private now(): string {
    return new Date(Date.UTC(2026, 0, 1, 0, 0, ++this.seconds)).toISOString();
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const address = new URL(request.url ?? "", this.url);
    const sent = await buffer(request);
    if (address.pathname.includes(".git/")) return this.serveGit(request, address, sent, response);
    const token = request.headers.authorization?.replace("Bearer ", "") ?? "";
    const limit = this.rateLimits.shift();
    const call = {
      route: `${request.method} ${address.pathname}`,
      address,
      token,
      sent: JSON.parse(sent.toString() || "{}"),
    };
    const refusal: Answer | undefined = limit && [403, { message: "You have exceeded a secondary rate limit." }, limit];
    const [status, body, headers] =
      refusal ?? (USER_OF_TOKEN[token] ? this.answer(call) : [401, { message: "Bad credentials" }]);
    response.writeHead(status, { "content-type": "application/json", ...headers }).end(JSON.stringify(body));
  }

  /** The repositories are private. Only a person's token can push to the fork. */
  private async serveGit({ method, headers }: IncomingMessage, address: URL, input: Buffer, response: ServerResponse) {
    const [, token = ""] = Buffer.from(headers.authorization?.replace("Basic ", "") ?? "", "base64")
      .toString()
      .split(":");
    const isPush = address.href.endsWith("git-receive-pack");
    const mayPush = token === "personal" || (token === "workflow" && address.pathname.startsWith("/acme/"));
    if (!USER_OF_TOKEN[token] || (isPush && !mayPush)) return void response.writeHead(403).end();
    if (isPush && method === "GET") this.beforePush();
    const env = {
      GIT_PROJECT_ROOT: this.repositories,
      GIT_HTTP_EXPORT_ALL: "1",
      GIT_PROTOCOL: `${headers["git-protocol"] ?? ""}`,
      HTTP_CONTENT_ENCODING: headers["content-encoding"],
      REMOTE_USER: token,
      REQUEST_METHOD: method,
      PATH_INFO: address.pathname,
      QUERY_STRING: address.search.slice(1),
      CONTENT_TYPE: headers["content-type"],
    };
    const { stdout } = await execa("git", ["http-backend"], {
      env,
      input,
      encoding: "buffer",
      stripFinalNewline: false,
      reject: false,
    });
    const output = Buffer.from(stdout);
    const end = output.indexOf("\r\n\r\n");
    const fields = output
      .toString("latin1", 0, end)
      .split("\r\n")
      .map((line) => line.split(": "));
    response.writeHead(200, Object.fromEntries(fields)).end(output.subarray(end + 4));
  }
}
