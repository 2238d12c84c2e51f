import { addToJobSummary } from "../../features/ci/github.ts";
import { cutToBytes, link } from "../../features/ci/markdown.ts";
import { summaryMarkdown } from "../../features/ci/summary.ts";
import { howToApprove } from "../../features/pull-request/approval-request.ts";
import { forgeOf } from "../../features/pull-request/connect.ts";
import type { Comment, Forge } from "../../features/pull-request/forge.ts";
import type { ImageStore, Slot } from "../../features/pull-request/image-store.ts";
import { nameMarker, shownIn, shownMarker } from "../../features/pull-request/markers.ts";
import { hasChanges, publish } from "../../features/pull-request/publish.ts";
import { ApiError } from "../../features/pull-request/rest.ts";
import { withPortablePaths } from "../../features/report/rewrite.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { projectOutputDir } from "../../lib/output-folders.ts";
import type { Services } from "../../pipeline/services.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import { type Outcome, succeeded } from "../../schema/results/outcome.ts";
import type { CommandResult, ReportedRun } from "../../schema/results/results.ts";
import { downloadedRun, findReport } from "../approve/downloaded-run.ts";
import { imageStoreOf, type PullRequestOptions } from "./options.ts";

const NO_RESULTS = "## ❌ ComposeProof failed\n\nIt left no results. The job's log says why.\n";
const STORE_HINT = "On GitHub, the token needs contents: write.";

export interface CiCommentOptions extends PullRequestOptions {
  /**
   * The outputs of verify or merge. Default: build/composeproof.
   * @value DIR
   */
  from?: string;
  /**
   * With --pull-request: the commit that was verified.
   * @value SHA
   */
  commit?: string;
  /**
   * Each name has a comment of its own. Default: composeproof.
   * @value NAME
   */
  name?: string;
  /**
   * Where the whole report can be downloaded.
   * @value URL
   */
  reportUrl?: string;
  /** On by default. --no-images writes only text, and stores nothing. */
  images?: boolean;
}

/** What is to be said, and of which commit. */
interface Subject extends Slot {
  commit: string;
  run: ReportedRun | undefined;
  root: string;
}

/** Show a run's changes, with pictures, in one comment on its GitHub pull request or GitLab merge request. */
export default async function ciComment(
  options: CiCommentOptions,
  { context }: Services,
): Promise<Outcome<CommandResult>> {
  const env = context.env ?? process.env;
  const root = process.cwd();
  const from = options.from ?? projectOutputDir(findProjectRoot(options.project));
  const run = from && findReport(from) ? downloadedRun(from, root) : undefined;
  let markdown = run ? summaryMarkdown(withPortablePaths(run, root)) : NO_RESULTS;
  const notes: string[] = [];
  try {
    const forge = forgeOf(env);
    const subject = await subjectOf(options, forge);
    if (typeof subject === "string") return succeeded({ schema: 1, previews: [], notes: [subject] });

    const comments = await forge.comments(subject.pullRequest);
    let marker = nameMarker(subject.name);
    const own = comments.find(({ writer, body }) => writer === "self" && body.startsWith(marker.trimEnd()));
    const store = options.images === false ? undefined : imageStoreOf(options, forge, env);
    const illustrated = store && (await illustrate({ ...subject, run, root }, store, own, notes));
    ({ marker, markdown } = illustrated ?? { marker, markdown });

    const footer = `\n${options.reportUrl ? `${link("Download the report", options.reportUrl)} · ` : ""}For commit ${subject.commit}\n`;
    const room = forge.maxCommentBytes - Buffer.byteLength(marker + footer);
    await save(forge, subject.pullRequest, own, marker + cutToBytes(markdown, room) + footer);
    return succeeded({ schema: 1, previews: [], notes: unlessEmpty(notes) });
  } finally {
    // It needs no token, so a fork gets it even though it gets no comment.
    addToJobSummary(markdown, context);
  }
}

/** Gives the reason instead, if there is to be no comment. */
async function subjectOf(options: CiCommentOptions, forge: Forge): Promise<Omit<Subject, "run" | "root"> | string> {
  const trigger = options.pullRequest === undefined ? await forge.trigger() : { number: options.pullRequest };
  if (!trigger) return "This run is of no pull request, so there is no comment.";
  const commit = options.commit ?? trigger.commit;
  if (!commit || !/^[0-9a-f]{40,64}$/.test(commit)) {
    throw new RunError(
      ExitCode.usage,
      "It is not known which commit was verified.",
      "Give its whole hash with --commit.",
    );
  }
  // The run of an earlier push can end last.
  const isStale = (await forge.pullRequest(trigger.number)).commit !== commit;
  if (isStale) return `The pull request has moved on from ${commit}, so its comment is left as it is.`;
  return { pullRequest: trigger.number, name: options.name || "composeproof", commit };
}

/** Undefined if the comment is to be text only. A run with no changes clears what an earlier one stored. */
async function illustrate(
  subject: Subject,
  store: ImageStore,
  earlier: Comment | undefined,
  notes: string[],
): Promise<{ marker: string; markdown: string } | undefined> {
  const { run, root, commit } = subject;
  if (!run || !(hasChanges(run) || (earlier && shownIn(earlier)))) return undefined;
  try {
    const { markdown, digest } = await publish(run, root, store, subject, howToApprove(commit));
    return hasChanges(run) ? { marker: shownMarker({ ...subject, digest }), markdown } : undefined;
  } catch (error) {
    if (!(error instanceof RunError)) throw error;
    notes.push(
      `The comment has no pictures, since they could not be stored. ${error.message} ${error.hint ?? STORE_HINT}`,
    );
    return undefined;
  }
}

async function save(forge: Forge, number: number, earlier: Comment | undefined, body: string): Promise<void> {
  try {
    if (earlier) return await forge.editComment(number, earlier.id, body);
  } catch (error) {
    const wasDeleted = error instanceof ApiError && error.status === 404;
    if (!wasDeleted) throw error;
  }
  await forge.addComment(number, body);
}
