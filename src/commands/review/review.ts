import { composablesCalledAt } from "../../features/arguments/composables.ts";
import type { Content } from "../../features/report/content.ts";
import { gatherContent } from "../../features/report/content.ts";
import { renderPage } from "../../features/report/html.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { qualifiedName } from "../../pipeline/discover/qualified-name.ts";
import { readProject } from "../../pipeline/model/project.ts";
import type { Services } from "../../pipeline/services.ts";
import { selectedLastRun } from "../../pipeline/write/outputs.ts";
import type { LiveRender, LiveRequest } from "../../schema/live-render.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { Approval } from "../../schema/page-data.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { isApprovable, keyOf } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { acceptImages } from "../approve/accept-images.ts";
import { renderLive } from "./live.ts";

/** What the review page can ask of a project's last run. */
export interface Review {
  /** The previews whose goldens `approve` has written so far. */
  readonly approved: ReportedPreview[];
  /** The page's HTML. It reads the last run again, so that a reload shows a newer one. */
  page(): Promise<string>;
  /** An image of the page that was given last. The name is only ever a key, never a path. */
  image(name: string): Uint8Array | undefined;
  /** Approves all of them, or throws and approves none. */
  approve(approvals: Approval[]): void;
  /** The qualified names of the composables that can be tried in a preview's place. */
  composablesOf(key: string): string[];
  /** Writes no file, and leaves the last run as it is. */
  render(request: LiveRequest): Promise<LiveRender>;
}

export async function openReview(options: SharedOptions, services: Services): Promise<Review> {
  const project = await readProject(options);
  const lastRun = (): ReportedRun => selectedLastRun(services.outputs, project);
  // With no run to show, say so now rather than in the browser.
  lastRun();

  const approved: ReportedPreview[] = [];
  let shown: { runJson: string; content: Content } | undefined;
  return {
    approved,
    async page() {
      const run = lastRun();
      const runJson = JSON.stringify(run);
      if (shown?.runJson !== runJson) shown = { runJson, content: await gatherContent(run, project.root, "all") };
      return renderPage({ ...shown.content.data, live: true });
    },
    image: (name) => shown?.content.images.read(name),
    approve: (approvals) => void approved.push(...acceptImages(project.root, previewsSeen(lastRun(), approvals))),
    composablesOf(key) {
      const called = composablesCalledAt(project.root, previewAt(lastRun(), key));
      return called.map(({ declaration }) => qualifiedName(declaration));
    },
    render: async (request) => renderLive(project, previewAt(lastRun(), request.key), request, services),
  };
}

function previewAt(run: ReportedRun, key: string): ReportedPreview {
  const preview = run.previews.find((candidate) => keyOf(candidate) === key);
  if (!preview) throw new RunError(ExitCode.usage, `The last run has no preview ${key}.`, "Reload.");
  return preview;
}

function previewsSeen(run: ReportedRun, approvals: Approval[]): ReportedPreview[] {
  const previews = new Map(run.previews.map((preview) => [keyOf(preview), preview]));
  return approvals.flatMap(({ key, sha256 }) => {
    const preview = previews.get(key);
    if (preview?.sha256 === sha256 && isApprovable(preview)) return [preview];
    // Another tab or the terminal has already approved it.
    if (preview?.sha256 === sha256 && preview.status === "recorded") return [];
    throw new RunError(ExitCode.usage, `Nothing was approved: the last run has no such change to ${key}.`, "Reload.");
  });
}
