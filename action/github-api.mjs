// The part of GitHub's REST API that one comment needs.

/** @typedef {{ id: number, body?: string, user: { login: string, type: string } | null }} Comment */

const TIMEOUT_MILLIS = 30_000;
const PAGE_SIZE = 100;

export class ApiError extends Error {
  /**
   * @param {number} status
   * @param {string} answer
   */
  constructor(status, answer) {
    super(`GitHub answered ${status}: ${answer}`);
    this.status = status;
  }
}

export class GitHubApi {
  /** @param {{ url: string, token: string, repository: string }} access */
  constructor({ url, token, repository }) {
    this.url = url;
    this.token = token;
    this.issues = `/repos/${repository}/issues`;
  }

  /**
   * The token's user. The token of a workflow or an app has none, and is refused here.
   * @returns {Promise<string | undefined>}
   */
  async login() {
    try {
      const response = await this.#request("GET", "/user");
      return /** @type {{ login: string }} */ (await response.json()).login;
    } catch (error) {
      if (error instanceof ApiError && error.status === 403) return undefined;
      throw error;
    }
  }

  /**
   * @param {number} pullRequest
   * @returns {AsyncGenerator<Comment>}
   */
  async *comments(pullRequest) {
    for (let page = 1; ; page++) {
      const query = `per_page=${PAGE_SIZE}&page=${page}`;
      const response = await this.#request("GET", `${this.issues}/${pullRequest}/comments?${query}`);
      yield* /** @type {Comment[]} */ (await response.json());
      if (!response.headers.get("link")?.includes('rel="next"')) return;
    }
  }

  /**
   * @param {number} pullRequest
   * @param {string} body
   */
  async create(pullRequest, body) {
    await this.#request("POST", `${this.issues}/${pullRequest}/comments`, { body });
  }

  /**
   * @param {number} commentId
   * @param {string} body
   */
  async update(commentId, body) {
    await this.#request("PATCH", `${this.issues}/comments/${commentId}`, { body });
  }

  /**
   * @param {string} method
   * @param {string} path
   * @param {object} [data]
   */
  async #request(method, path, data) {
    const response = await fetch(this.url + path, {
      method,
      headers: {
        accept: "application/vnd.github+json",
        authorization: `Bearer ${this.token}`,
        "content-type": "application/json",
        "user-agent": "composeproof",
        "x-github-api-version": "2022-11-28",
      },
      body: data && JSON.stringify(data),
      signal: AbortSignal.timeout(TIMEOUT_MILLIS),
    });
    if (!response.ok) throw new ApiError(response.status, await response.text());
    return response;
  }
}
