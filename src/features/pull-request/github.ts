import { readJsonOrNothing } from "../../lib/files.ts";
import {
  type Comment,
  encodePath,
  type Forge,
  type Labelling,
  type Person,
  type PullRequest,
  type Remote,
  remoteAt,
  type Trigger,
} from "./forge.ts";
import { RestClient, unlessStatus } from "./rest.ts";

const ACCESS_HINT =
  "The token of a fork's or Dependabot's pull request is read-only; any other needs pull-requests: write. See the job summary.";

interface User {
  id: number;
  login: string;
  type: string;
}

interface Pull {
  number: number;
  state: string;
  head: { sha: string; ref: string; repo: { full_name: string } | null };
}

/** The parts that we read of the events pull_request, pull_request_target, issue_comment and workflow_run. */
interface Event {
  pull_request?: Pull;
  issue?: { number: number; pull_request?: object };
  workflow_run?: { head_sha: string; head_branch: string; head_repository: { owner: User } };
}

export interface GitHubAccess {
  apiUrl: string;
  serverUrl: string;
  repository: string;
  token: string;
  eventFile: string;
}

export class GitHub implements Forge {
  readonly maxCommentBytes = 65_536;
  readonly remote: Remote;
  private readonly api: RestClient;
  private readonly base: string;

  constructor(private readonly access: GitHubAccess) {
    const headers = {
      accept: "application/vnd.github+json",
      authorization: `Bearer ${access.token}`,
      "x-github-api-version": "2022-11-28",
    };
    this.api = new RestClient({ name: "GitHub", url: access.apiUrl, headers, accessHint: ACCESS_HINT });
    this.base = `/repos/${access.repository}`;
    this.remote = this.remoteOf(access.repository);
  }

  async trigger(): Promise<Trigger | undefined> {
    const { pull_request: pull, issue, workflow_run: run } = readJsonOrNothing<Event>(this.access.eventFile) ?? {};
    if (pull) return { number: pull.number, commit: pull.head.sha };
    if (issue?.pull_request) return { number: issue.number };
    if (!run) return undefined;
    // The event names no pull request of a fork, and the artifact is the fork's to write.
    const head = `${run.head_repository.owner.login}:${run.head_branch}`;
    const pulls = await this.api.list<Pull>(`${this.base}/pulls`, { state: "open", head });
    const found = pulls.find((it) => it.head.sha === run.head_sha) ?? pulls[0];
    return found && { number: found.number, commit: run.head_sha };
  }

  async pullRequest(number: number): Promise<PullRequest> {
    const { state, head } = await this.api.get<Pull>(`${this.base}/pulls/${number}`);
    const remote = head.repo ? this.remoteOf(head.repo.full_name) : undefined;
    return { number, isOpen: state === "open", commit: head.sha, branch: head.ref, remote };
  }

  async openNumbers(): Promise<number[]> {
    return (await this.api.list<Pull>(`${this.base}/pulls`, { state: "open" })).map(({ number }) => number);
  }

  async comments(number: number): Promise<Comment[]> {
    // The token of a workflow or an app has no user, and is refused here.
    const self = await unlessStatus(403, this.api.get<User>("/user"));
    type Listed = { id: number; body?: string; user: User | null; created_at: string; updated_at: string };
    const comments = await this.api.list<Listed>(`${this.base}/issues/${number}/comments`);
    return comments.map(({ id, body = "", user, created_at, updated_at }) => {
      const times = { createdAt: Date.parse(created_at), updatedAt: Date.parse(updated_at) };
      return { id, body, author: personOf(user), writer: writerOf(user, self), ...times };
    });
  }

  async addComment(number: number, body: string): Promise<void> {
    await this.api.send("POST", `${this.base}/issues/${number}/comments`, { body });
  }

  async editComment(_number: number, id: number, body: string): Promise<void> {
    await this.api.send("PATCH", `${this.base}/issues/comments/${id}`, { body });
  }

  async labellings(number: number, label: string): Promise<Labelling[]> {
    type Listed = { event: string; label?: { name: string }; actor: User | null; created_at: string };
    const events = await this.api.list<Listed>(`${this.base}/issues/${number}/events`);
    const added = events.filter((it) => it.event === "labeled" && it.label?.name === label);
    return added.map(({ actor, created_at }) => ({ author: personOf(actor), createdAt: Date.parse(created_at) }));
  }

  async removeLabel(number: number, label: string): Promise<void> {
    await unlessStatus(
      404,
      this.api.send("DELETE", `${this.base}/issues/${number}/labels/${encodeURIComponent(label)}`),
    );
  }

  /** The role "maintain" is given as "write", and "triage", which can add labels, as "read". */
  async mayPush({ name }: Person): Promise<boolean> {
    const path = `${this.base}/collaborators/${encodeURIComponent(name)}/permission`;
    const answer = await unlessStatus(404, this.api.get<{ permission: string }>(path));
    return answer?.permission === "admin" || answer?.permission === "write";
  }

  imageUrl(branch: string, path: string): string {
    return `${this.pageUrl(branch, path)}?raw=true`;
  }

  pageUrl(branch: string, path: string): string {
    return `${this.access.serverUrl}/${this.access.repository}/blob/${encodePath(`${branch}/${path}`)}`;
  }

  private remoteOf(repository: string): Remote {
    return remoteAt(`${this.access.serverUrl}/${repository}.git`, "x-access-token", this.access.token);
  }
}

/** A deleted account shows as "ghost". */
function personOf(user: User | null): Person {
  return { id: user?.id ?? 0, name: user?.login ?? "ghost" };
}

function writerOf(user: User | null, self: User | undefined): Comment["writer"] {
  if (user?.type === "Bot") return self ? "bot" : "self";
  return self && user?.login === self.login ? "self" : "other";
}
