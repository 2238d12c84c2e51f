import { type Answer, BRANCH, type Call, MockForge, USER_OF_TOKEN, USERS, type User } from "./mock-forge.ts";

const PROJECT = "/api/v4/projects/5";
const REQUEST = `${PROJECT}/merge_requests/7`;
const PROJECT_IDS: Record<string, number> = { "acme/app": 5, "visitor/app": 6 };

const userJson = (user: User | null | undefined) => ({ id: user?.id ?? 0, username: user?.name ?? "ghost" });

export class MockGitLab extends MockForge {
  env(commit: string): Record<string, string> {
    return {
      GITLAB_CI: "true",
      CI_API_V4_URL: `${this.url}/api/v4`,
      CI_PROJECT_ID: "5",
      CI_PROJECT_URL: `${this.url}/acme/app`,
      CI_MERGE_REQUEST_IID: "7",
      CI_MERGE_REQUEST_SOURCE_BRANCH_SHA: "",
      CI_COMMIT_SHA: commit,
    };
  }

  pathAt(url: string): string {
    return url.replace(`${this.url}/acme/app/-/raw/composeproof-images/`, "");
  }

  protected answer({ route, address, token, sent }: Call): Answer {
    if (route === "GET /api/v4/user") return [200, userJson(USER_OF_TOKEN[token])];
    if (route === `GET /api/v4/projects/${PROJECT_IDS[this.head]}`)
      return [200, { http_url_to_repo: `${this.url}/${this.head}.git` }];
    if (route === `GET ${REQUEST}`) return [200, this.request(7)];
    if (route === `GET ${PROJECT}/merge_requests`)
      return this.page(
        address,
        [...this.open].map((iid) => this.request(iid)),
      );
    if (route === `GET ${REQUEST}/notes`) {
      const listed = this.comments.map(({ id, body, user, created, updated }) => ({
        id,
        body,
        author: userJson(user),
        system: false,
        created_at: created,
        updated_at: updated,
      }));
      return this.page(address, listed);
    }
    if (route === `GET ${REQUEST}/resource_label_events`) {
      const listed = this.labellings.map(({ label, user, created }) => ({
        action: "add",
        label: { name: label },
        user: userJson(user),
        created_at: created,
      }));
      return this.page(address, listed);
    }
    const asked = Object.values(USERS).find(({ id }) => route === `GET ${PROJECT}/members/all/${id}`);
    if (asked) return [200, { access_level: asked.mayPush ? 30 : 20 }];
    if (route === `PUT ${REQUEST}`) return [200, { removed: this.labels.delete(sent.remove_labels ?? "") }];
    if (route !== `POST ${REQUEST}/notes`) return this.edit(route.split(`PUT ${REQUEST}/notes/`)[1], sent.body ?? "");
    // GitLab would run such a line as a quick action.
    if (/^\//m.test(sent.body ?? "")) return [400, { message: "A line starts with a slash." }];
    this.add(sent.body ?? "", USER_OF_TOKEN[token] ?? null);
    return [201, {}];
  }

  private request(iid: number) {
    const state = this.open.has(iid) ? "opened" : "merged";
    return { iid, state, sha: this.tip(), source_branch: BRANCH, source_project_id: PROJECT_IDS[this.head] };
  }
}
