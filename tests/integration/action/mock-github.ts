import { join } from "node:path";
import { folderWith } from "../../unit/support/folders.ts";
import { type Answer, BRANCH, type Call, MockForge, USER_OF_TOKEN, USERS, type User } from "./mock-forge.ts";

const FORBIDDEN: Answer = [403, { message: "Resource not accessible by integration" }];
const REPOSITORY = "/repos/acme/app";

const userJson = (user: User | null) =>
  user && { id: user.id, login: user.name, type: user === USERS.workflow ? "Bot" : "User" };

export class MockGitHub extends MockForge {
  env(commit: string, event: object = { pull_request: { number: 7, head: { sha: commit } } }): Record<string, string> {
    const folder = folderWith({ "event.json": JSON.stringify(event), "summary.md": "" });
    return {
      GITHUB_API_URL: this.url,
      GITHUB_SERVER_URL: this.url,
      GITHUB_REPOSITORY: "acme/app",
      GITHUB_EVENT_PATH: join(folder, "event.json"),
      GITHUB_STEP_SUMMARY: join(folder, "summary.md"),
    };
  }

  pathAt(url: string): string {
    return new RegExp(`^${this.url}/acme/app/blob/composeproof-images/(.*)\\?raw=true$`).exec(url)?.[1] ?? url;
  }

  protected answer(call: Call): Answer {
    const { route, address, token } = call;
    if (route === "GET /user") return token === "personal" ? [200, userJson(USERS.maintainer)] : FORBIDDEN;
    if (route === `GET ${REPOSITORY}/pulls/7`) return [200, this.pull(7)];
    if (route === `GET ${REPOSITORY}/pulls`) {
      const isOfHead = [null, `${this.head.split("/")[0]}:${BRANCH}`].includes(address.searchParams.get("head"));
      return this.page(address, isOfHead ? [...this.open].map((number) => this.pull(number)) : []);
    }
    if (route === `GET ${REPOSITORY}/issues/7/comments`) {
      const listed = this.comments.map(({ id, body, user, created, updated }) => ({
        id,
        body,
        user: userJson(user),
        created_at: created,
        updated_at: updated,
      }));
      return this.page(address, listed);
    }
    if (route === `GET ${REPOSITORY}/issues/7/events`) {
      const listed = this.labellings.map(({ label, user, created }) => ({
        event: "labeled",
        label: { name: label },
        actor: userJson(user),
        created_at: created,
      }));
      return this.page(address, listed);
    }
    const asked = Object.values(USERS).find(
      ({ name }) => route === `GET ${REPOSITORY}/collaborators/${name}/permission`,
    );
    if (asked) return [200, { permission: asked.mayPush ? "write" : "read" }];
    return token === "fork" ? FORBIDDEN : this.write(call);
  }

  private write({ route, token, sent: { body = "" } }: Call): Answer {
    if ([...body].length > 65_536) return [422, { message: "Body is too long (maximum is 65536 characters)" }];
    if (route === `POST ${REPOSITORY}/issues/7/comments`) {
      this.add(body, USER_OF_TOKEN[token] ?? null);
      return [201, {}];
    }
    const label = route.split(`DELETE ${REPOSITORY}/issues/7/labels/`)[1];
    if (label) return this.labels.delete(label) ? [200, []] : [404, { message: "Label does not exist" }];
    return this.edit(route.split(`PATCH ${REPOSITORY}/issues/comments/`)[1], body);
  }

  private pull(number: number) {
    return {
      number,
      state: this.open.has(number) ? "open" : "closed",
      head: { sha: this.tip(), ref: BRANCH, repo: { full_name: this.head } },
    };
  }
}
