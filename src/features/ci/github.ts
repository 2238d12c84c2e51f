import { appendFileSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { messageOf } from "../../lib/errors.ts";
import { unlessUnreadable } from "../../lib/files.ts";
import { portableRelative } from "../../lib/paths.ts";
import { type Annotation, errorCommand, escapeCommands, isGitHub } from "../../lib/workflow-commands.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { Failure } from "../../schema/results/failure.ts";
import { needsAttention } from "../../schema/results/previews.ts";
import { isPureRename, unexplainedOrphans } from "../../schema/results/renames.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { withPortablePaths } from "../report/rewrite.ts";
import { cutToBytes } from "./markdown.ts";
import { summaryMarkdown } from "./summary.ts";
import { explain, explainFailure, labelOf } from "./wording.ts";

/** GitHub drops a step's whole summary when it is larger. */
const MAX_SUMMARY_BYTES = 1024 * 1024;
/** GitHub annotates only a step's first 10 errors. The rest appear in the log, which too many would flood. */
const MAX_ANNOTATIONS = 50;

/** On GitHub Actions, keeps what Gradle and the previews print from being read as commands. */
export function withSafeLog(context: RunContext): RunContext {
  return isGitHub(context.env ?? process.env)
    ? { ...context, log: (line) => context.log(escapeCommands(line)) }
    : context;
}

/** On GitHub Actions, annotates the failures and adds the job summary. */
export function tellGitHub(run: ReportedRun, root: string, { env = process.env, announce }: RunContext): void {
  if (!isGitHub(env)) return;
  const portable = withPortablePaths(run, root);
  const workspace = realPath(env.GITHUB_WORKSPACE || root);
  const commands = annotationsOf(portable)
    .slice(0, MAX_ANNOTATIONS)
    .map((annotation) => errorCommand(placedIn(workspace, root, annotation)));
  // The first line is plain text, since Gradle puts a prefix before it that would break a command.
  if (commands.length > 0) announce?.(["ComposeProof found problems.", ...commands].join("\n"));

  const hasNews = run.previews.length > 0 || run.error || run.shard || run.orphansFail;
  if (hasNews) addToJobSummary(summaryMarkdown(portable), { env, announce });
}

/** Does nothing outside GitHub Actions. */
export function addToJobSummary(
  markdown: string,
  { env = process.env, announce }: Pick<RunContext, "env" | "announce">,
): void {
  try {
    if (env.GITHUB_STEP_SUMMARY) appendSummary(env.GITHUB_STEP_SUMMARY, markdown);
  } catch (error) {
    // This happens in a container that has the variable but not the file. It must not change the verdict.
    announce?.(escapeCommands(`The job summary was not written: ${messageOf(error)}`));
  }
}

function annotationsOf(run: ReportedRun): Annotation[] {
  const { previews, error, orphansFail, deleted = [] } = run;
  const orphans = [...deleted.flatMap(({ goldenFile }) => goldenFile ?? []), ...unexplainedOrphans(run)];
  // Only the first few are shown, so those with nothing to look at come last.
  const failures = previews.filter(needsAttention).sort((a, b) => Number(isPureRename(a)) - Number(isPureRename(b)));
  const ofPreviews = failures.map((preview) => {
    const { file, line, id } = preview;
    return { file, line, title: `${id} (${labelOf(preview)})`, message: explain(preview) };
  });
  const ofOrphans = (orphansFail ? orphans : []).map((file) => {
    return { file, title: "Golden with no preview", message: "A full composeproof record removes it." };
  });
  return [...(error ? failureAnnotations(error) : []), ...ofPreviews, ...ofOrphans];
}

function failureAnnotations(error: Failure): Annotation[] {
  const compilerErrors = (error.problems ?? []).map(({ file, line, message }) => {
    return { file, line, title: "Compile error", message };
  });
  return compilerErrors.length > 0 ? compilerErrors : [{ title: "ComposeProof", message: explainFailure(error) }];
}

function placedIn(workspace: string, root: string, annotation: Annotation): Annotation {
  return { ...annotation, file: annotation.file && portableRelative(workspace, resolve(root, annotation.file)) };
}

/** The project root is a real path, and the workspace may be named through a link. */
function realPath(path: string): string {
  return unlessUnreadable(() => realpathSync(path)) ?? path;
}

function appendSummary(file: string, markdown: string): void {
  const used = statSync(file, { throwIfNoEntry: false })?.size ?? 0;
  appendFileSync(file, cutToBytes(used > 0 ? `\n${markdown}` : markdown, MAX_SUMMARY_BYTES - used));
}
