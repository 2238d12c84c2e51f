// What commenting and approving need of GitHub or GitLab. "Pull request" stands for a merge request too.

/** A git repository that is reached over HTTP. */
export interface Remote {
  url: string;
  /** The value of the Authorization header. */
  authorization: string;
}

export interface PullRequest {
  number: number;
  isOpen: boolean;
  /** Where its branch is now. */
  commit: string;
  branch: string;
  /** The repository with that branch. Absent if it was a fork that has been deleted. */
  remote?: Remote;
}

/** The pull request that started this job. */
export interface Trigger {
  number: number;
  /** The commit that was verified, if the job knows it. */
  commit?: string;
}

export interface Person {
  id: number;
  name: string;
}

export interface Comment {
  id: number;
  body: string;
  author: Person;
  /** `self` has the token, so it can edit the comment. */
  writer: "self" | "bot" | "other";
  createdAt: number;
  updatedAt: number;
}

export interface Labelling {
  author: Person;
  createdAt: number;
}

export interface Forge {
  maxCommentBytes: number;
  /** The repository that the pull requests are for. */
  remote: Remote;
  trigger(): Promise<Trigger | undefined>;
  pullRequest(number: number): Promise<PullRequest>;
  openNumbers(): Promise<number[]>;
  comments(number: number): Promise<Comment[]>;
  addComment(number: number, body: string): Promise<void>;
  editComment(number: number, id: number, body: string): Promise<void>;
  /** Each time that the label was added. */
  labellings(number: number, label: string): Promise<Labelling[]>;
  removeLabel(number: number, label: string): Promise<void>;
  mayPush(person: Person): Promise<boolean>;
  /** These two work in a private repository, for a reader who is signed in. */
  imageUrl(branch: string, path: string): string;
  pageUrl(branch: string, path: string): string;
}

export function remoteAt(url: string, user: string, token: string): Remote {
  return { url, authorization: `Basic ${Buffer.from(`${user}:${token}`).toString("base64")}` };
}

export function encodePath(path: string): string {
  return path.split("/").map(encodeURIComponent).join("/");
}
