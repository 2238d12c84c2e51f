import { ExitCode, RunError } from "../../lib/errors.ts";
import type { Forge } from "./forge.ts";
import { GitHub } from "./github.ts";
import { GitLab } from "./gitlab.ts";

/** The service whose job this is, from the variables that it sets. */
export function forgeOf(env: NodeJS.ProcessEnv): Forge {
  const required = (name: string): string => {
    const value = env[name];
    if (value) return value;
    throw new RunError(
      ExitCode.usage,
      `The variable ${name} is empty.`,
      "Run this in a job of GitHub Actions or GitLab CI, with a token in COMPOSEPROOF_TOKEN.",
    );
  };
  if (env.GITLAB_CI) {
    const projectId = env.CI_MERGE_REQUEST_PROJECT_ID || required("CI_PROJECT_ID");
    const projectUrl = env.CI_MERGE_REQUEST_PROJECT_URL || required("CI_PROJECT_URL");
    return new GitLab(
      { apiUrl: required("CI_API_V4_URL"), projectId, projectUrl, token: required("COMPOSEPROOF_TOKEN") },
      env,
    );
  }
  return new GitHub({
    apiUrl: required("GITHUB_API_URL"),
    serverUrl: env.GITHUB_SERVER_URL || "https://github.com",
    repository: required("GITHUB_REPOSITORY"),
    token: required("COMPOSEPROOF_TOKEN"),
    eventFile: env.GITHUB_EVENT_PATH ?? "",
  });
}
