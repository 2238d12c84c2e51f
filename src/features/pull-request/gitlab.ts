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

const DEVELOPER_LEVEL = 30;
const ACCESS_HINT =
  "COMPOSEPROOF_TOKEN must be an access token with the role Developer and the scopes api and write_repository.";

interface User {
  id: number;
  username: string;
}

interface MergeRequest {
  iid: number;
  state: string;
  sha: string;
  source_branch: string;
  source_project_id: number | null;
}

/** The parts that we read of a webhook's comment event or merge request event. */
interface Payload {
  object_kind?: string;
  object_attributes?: { iid?: number };
  merge_request?: { iid: number };
}

export interface GitLabAccess {
  apiUrl: string;
  projectId: string;
  projectUrl: string;
  token: string;
}

export class GitLab implements Forge {
  readonly maxCommentBytes = 1_000_000;
  readonly remote: Remote;
  private readonly api: RestClient;
  private readonly base: string;

  constructor(
    private readonly access: GitLabAccess,
    private readonly env: NodeJS.ProcessEnv,
  ) {
    const headers = { authorization: `Bearer ${access.token}` };
    this.api = new RestClient({ name: "GitLab", url: access.apiUrl, headers, accessHint: ACCESS_HINT });
    this.base = `/projects/${encodeURIComponent(access.projectId)}`;
    this.remote = remoteAt(`${access.projectUrl}.git`, "oauth2", access.token);
  }

  async trigger(): Promise<Trigger | undefined> {
    const { CI_MERGE_REQUEST_IID: iid, CI_MERGE_REQUEST_SOURCE_BRANCH_SHA: source, CI_COMMIT_SHA: commit } = this.env;
    // The first is set only in a pipeline of merged results, whose own commit is the merge.
    if (iid) return { number: Number(iid), commit: source || commit };
    const payload = readJsonOrNothing<Payload>(this.env.TRIGGER_PAYLOAD ?? "");
    const number =
      payload?.object_kind === "merge_request" ? payload.object_attributes?.iid : payload?.merge_request?.iid;
    return number === undefined ? undefined : { number };
  }

  async pullRequest(number: number): Promise<PullRequest> {
    const { state, sha, source_branch, source_project_id } = await this.api.get<MergeRequest>(this.pathOf(number));
    return {
      number,
      isOpen: state === "opened",
      commit: sha,
      branch: source_branch,
      remote: await this.remoteOf(source_project_id),
    };
  }

  async openNumbers(): Promise<number[]> {
    return (await this.api.list<MergeRequest>(`${this.base}/merge_requests`, { state: "opened" })).map(
      ({ iid }) => iid,
    );
  }

  async comments(number: number): Promise<Comment[]> {
    const self = await this.api.get<User>("/user");
    type Note = { id: number; body: string; author: User; system: boolean; created_at: string; updated_at: string };
    const notes = await this.api.list<Note>(`${this.pathOf(number)}/notes`, { sort: "asc" });
    return notes
      .filter(({ system }) => !system)
      .map(({ id, body, author, created_at, updated_at }) => {
        const times = { createdAt: Date.parse(created_at), updatedAt: Date.parse(updated_at) };
        return { id, body, author: personOf(author), writer: author.id === self.id ? "self" : "other", ...times };
      });
  }

  async addComment(number: number, body: string): Promise<void> {
    await this.api.send("POST", `${this.pathOf(number)}/notes`, { body });
  }

  async editComment(number: number, id: number, body: string): Promise<void> {
    await this.api.send("PUT", `${this.pathOf(number)}/notes/${id}`, { body });
  }

  async labellings(number: number, label: string): Promise<Labelling[]> {
    type Listed = { action: string; label: { name: string } | null; user: User | null; created_at: string };
    const events = await this.api.list<Listed>(`${this.pathOf(number)}/resource_label_events`);
    return events.flatMap(({ action, label: given, user, created_at }) =>
      action === "add" && given?.name === label && user
        ? [{ author: personOf(user), createdAt: Date.parse(created_at) }]
        : [],
    );
  }

  async removeLabel(number: number, label: string): Promise<void> {
    await this.api.send("PUT", this.pathOf(number), { remove_labels: label });
  }

  async mayPush({ id }: Person): Promise<boolean> {
    const member = await unlessStatus(404, this.api.get<{ access_level: number }>(`${this.base}/members/all/${id}`));
    return (member?.access_level ?? 0) >= DEVELOPER_LEVEL;
  }

  imageUrl(branch: string, path: string): string {
    return `${this.access.projectUrl}/-/raw/${encodePath(`${branch}/${path}`)}`;
  }

  pageUrl(branch: string, path: string): string {
    return `${this.access.projectUrl}/-/blob/${encodePath(`${branch}/${path}`)}`;
  }

  private pathOf(number: number): string {
    return `${this.base}/merge_requests/${number}`;
  }

  private async remoteOf(projectId: number | null): Promise<Remote | undefined> {
    if (projectId === null) return undefined;
    const project = await unlessStatus(404, this.api.get<{ http_url_to_repo: string }>(`/projects/${projectId}`));
    return project && { ...this.remote, url: project.http_url_to_repo };
  }
}

function personOf({ id, username }: User): Person {
  return { id, name: username };
}
