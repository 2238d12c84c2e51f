// What GitHub's and GitLab's REST APIs have in common.
import { setTimeout as sleep } from "node:timers/promises";
import { ExitCode, messageOf, RunError } from "../../lib/errors.ts";

const TIMEOUT_MILLIS = 30_000;
const PAGE_SIZE = 100;
const MAX_WAIT_SECONDS = 60;
const MAX_SHOWN_ANSWER = 300;
const NEXT_PAGE = /<([^>]+)>; *rel="next"/;

export class ApiError extends RunError {
  constructor(
    readonly status: number,
    message: string,
    hint?: string,
  ) {
    super(ExitCode.environment, message, hint);
  }
}

export interface Service {
  name: string;
  url: string;
  headers: Record<string, string>;
  /** What to check when the token is refused. */
  accessHint: string;
}

export class RestClient {
  constructor(private readonly service: Service) {}

  async get<Answer>(path: string): Promise<Answer> {
    return (await (await this.send("GET", path)).json()) as Answer;
  }

  async list<Item>(path: string, query: Record<string, string> = {}): Promise<Item[]> {
    const items: Item[] = [];
    let page: string | undefined = `${path}?${new URLSearchParams({ ...query, per_page: `${PAGE_SIZE}` })}`;
    while (page !== undefined) {
      const response = await this.send("GET", page);
      items.push(...((await response.json()) as Item[]));
      const next = NEXT_PAGE.exec(response.headers.get("link") ?? "")?.[1];
      // The token goes to the API alone, whatever a link says.
      page = next?.startsWith(`${this.service.url}/`) ? next.slice(this.service.url.length) : undefined;
      if (next !== undefined && page === undefined) page = `${path}${new URL(next).search}`;
    }
    return items;
  }

  /** Tries once more after a short rate limit, as when many shards comment at once. */
  async send(method: string, path: string, data?: object): Promise<Response> {
    let response = await this.sendOnce(method, path, data);
    const waitSeconds = Number(response.headers.get("retry-after") ?? Number.POSITIVE_INFINITY);
    if ([403, 429].includes(response.status) && waitSeconds <= MAX_WAIT_SECONDS) {
      await sleep(waitSeconds * 1000);
      response = await this.sendOnce(method, path, data);
    }
    if (response.ok) return response;

    const answer = (await response.text()).slice(0, MAX_SHOWN_ANSWER);
    // GitHub gives 403 for a rate limit too.
    const status = /rate limit/i.test(answer) ? 429 : response.status;
    const hint = status === 401 || status === 403 ? this.service.accessHint : undefined;
    throw new ApiError(status, `${this.service.name} answered ${response.status}: ${answer}`, hint);
  }

  private async sendOnce(method: string, path: string, data?: object): Promise<Response> {
    const { name, url, headers } = this.service;
    try {
      return await fetch(url + path, {
        method,
        headers: { ...headers, "content-type": "application/json", "user-agent": "composeproof" },
        body: data && JSON.stringify(data),
        signal: AbortSignal.timeout(TIMEOUT_MILLIS),
      });
    } catch (error) {
      throw new RunError(ExitCode.environment, `${name} at ${url} did not answer: ${messageOf(error)}`);
    }
  }
}

/** Gives undefined for an answer with this status. */
export async function unlessStatus<Answer>(status: number, request: Promise<Answer>): Promise<Answer | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof ApiError && error.status === status) return undefined;
    throw error;
  }
}
