// Keeps one comment on the pull request up to date. It never fails the job: the verdict is verify's alone.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { ApiError, GitHubApi } from "./github-api.mjs";

const MAX_COMMENT_LENGTH = 65_536;
const CUT_NOTICE = "\n_Cut to fit. The report has the rest._\n";
const NO_SUMMARY = "## ❌ ComposeProof failed\n\nIt left no results. The job's log says why.\n";
const READ_ONLY_ADVICE =
  "The token of a fork's or Dependabot's pull request is read-only; any other needs pull-requests: write. See the job summary.";

/** @param {NodeJS.ProcessEnv} env */
async function comment(env) {
  /** @type {{ pull_request?: { number: number, head: { sha: string } } }} */
  const event = JSON.parse(readFileSync(env.GITHUB_EVENT_PATH ?? "", "utf8"));
  if (!event.pull_request) return console.log("This run is of no pull request, so there is no comment.");
  const { number: pullRequest, head } = event.pull_request;

  const { GITHUB_API_URL: url, GITHUB_REPOSITORY: repository, COMPOSEPROOF_GITHUB_TOKEN: token } = env;
  if (!url || !repository || !token) throw new Error("The token, GITHUB_API_URL or GITHUB_REPOSITORY is empty.");
  const api = new GitHubApi({ url, token, repository });
  const marker = markerFor(env.COMPOSEPROOF_ARTIFACT_NAME ?? "");
  const footer = footerFor(head.sha, env.COMPOSEPROOF_ARTIFACT_URL);
  const body = commentBody(marker, readSummary(env.COMPOSEPROOF_FOLDER), footer);

  const id = await findOwnComment(api, pullRequest, marker);
  if (id === undefined) return api.create(pullRequest, body);
  await api.update(id, body).catch((error) => {
    const wasDeleted = error instanceof ApiError && error.status === 404;
    if (!wasDeleted) throw error;
    return api.create(pullRequest, body);
  });
}

/**
 * The name is hex-encoded, since it could otherwise end the HTML comment.
 * @param {string} artifactName
 */
function markerFor(artifactName) {
  return `<!-- composeproof:${Buffer.from(artifactName).toString("hex")} -->\n`;
}

/** @param {string | undefined} folder */
function readSummary(folder) {
  const file = folder && join(folder, "summary.md");
  return file && existsSync(file) ? readFileSync(file, "utf8") : NO_SUMMARY;
}

/**
 * Names the commit, since the run of an earlier push can end last.
 * @param {string} commit
 * @param {string | undefined} reportUrl
 */
function footerFor(commit, reportUrl) {
  return `\n${reportUrl ? `[Download the report](${reportUrl}) · ` : ""}For commit ${commit}\n`;
}

/**
 * The summary can be cut after any line.
 * @param {string} marker
 * @param {string} summary
 * @param {string} footer
 */
function commentBody(marker, summary, footer) {
  const room = MAX_COMMENT_LENGTH - marker.length - footer.length;
  if (summary.length <= room) return marker + summary + footer;
  const end = summary.lastIndexOf("\n", room - CUT_NOTICE.length - 1) + 1;
  return marker + summary.slice(0, end) + CUT_NOTICE + footer;
}

/**
 * Finds our comment by its marker and its author, since anyone can write the marker.
 * @param {GitHubApi} api
 * @param {number} pullRequest
 * @param {string} marker
 */
async function findOwnComment(api, pullRequest, marker) {
  const login = await api.login();
  for await (const { id, body, user } of api.comments(pullRequest)) {
    const isOwn = login === undefined ? user?.type === "Bot" : user?.login === login;
    // An edit in the browser turns the line ends into CRLF.
    if (isOwn && body?.startsWith(marker.trimEnd())) return id;
  }
  return undefined;
}

try {
  await comment(process.env);
} catch (error) {
  const reason = error instanceof Error ? error.message : String(error);
  const advice = error instanceof ApiError && error.isForbidden ? ` ${READ_ONLY_ADVICE}` : "";
  const text = `The pull request comment was not written. ${reason}${advice}`;
  console.log(`::warning title=ComposeProof::${text.replace(/[%\r\n]/g, encodeURIComponent)}`);
}
