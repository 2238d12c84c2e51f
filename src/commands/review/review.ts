import { once } from "node:events";
import type { Approval } from "../../features/report/page-data.ts";
import { startReviewServer } from "../../frontends/review/server.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import type { Outcome } from "../../pipeline/judge/outcome.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { selectedLastRun } from "../../pipeline/select/stored-run.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { ReviewOptions } from "../../schema/options/commands.ts";
import { isApprovable, keyOf } from "../../schema/results/previews.ts";
import type { PreviewResult, RunResult } from "../../schema/results/results.ts";
import { acceptImages } from "../approve/accept-images.ts";
import { composablesOf, renderLive } from "./live.ts";

/** Serves until it is cancelled, and then gives what was approved. */
export async function review(project: Project, options: ReviewOptions, context: RunContext): Promise<Outcome> {
  // With no run to show, say so here rather than in the browser.
  selectedLastRun(project);
  const recorded: PreviewResult[] = [];
  // A live image is never a verdict. The page shows that it is busy, and a progress line would stay on the terminal.
  const liveContext: RunContext = { ...context, mayShortcut: true, progress() {} };
  const server = await startReviewServer(options.port ?? 0, {
    root: project.root,
    loadRun: () => selectedLastRun(project),
    approve(approvals) {
      recorded.push(...acceptImages(project.root, previewsSeen(selectedLastRun(project), approvals)));
    },
    composablesOf: (key) => composablesOf(project, key),
    render: (request) => renderLive(project, request, liveContext),
  });
  try {
    context.announce?.(`Review at ${server.url}\nPress Ctrl+C to stop.`);
    if (!context.signal.aborted) await once(context.signal, "abort");
  } finally {
    await server.close();
  }
  return { result: { schema: 1, previews: recorded }, exitCode: ExitCode.ok };
}

function previewsSeen(run: RunResult, approvals: Approval[]): PreviewResult[] {
  const previews = new Map(run.previews.map((preview) => [keyOf(preview), preview]));
  return approvals.flatMap(({ key, sha256 }) => {
    const preview = previews.get(key);
    if (preview?.sha256 === sha256 && isApprovable(preview)) return [preview];
    // Another tab, or the terminal, was first.
    if (preview?.sha256 === sha256 && preview.status === "recorded") return [];
    throw new RunError(ExitCode.usage, `Nothing was approved: the last run has no such change to ${key}.`, "Reload.");
  });
}
