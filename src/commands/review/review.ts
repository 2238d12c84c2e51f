import { statSync } from "node:fs";
import { join } from "node:path";
import { composablesCalledAt } from "../../features/arguments/composables.ts";
import type { Content } from "../../features/report/content.ts";
import { gatherContent } from "../../features/report/content.ts";
import { excerptOf } from "../../features/report/excerpt.ts";
import { renderPage } from "../../features/report/html.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessUnreadable } from "../../lib/files.ts";
import { sha256 } from "../../lib/hash.ts";
import { qualifiedName } from "../../pipeline/discover/qualified-name.ts";
import { readProject } from "../../pipeline/model/project.ts";
import { selectFrom } from "../../pipeline/select/stored-run.ts";
import type { Services } from "../../pipeline/services.ts";
import { requireLastRun } from "../../pipeline/write/outputs.ts";
import type { LiveRender, LiveRequest } from "../../schema/live-render.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { Approval } from "../../schema/page-data.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";
import { isApprovable, keyOf } from "../../schema/results/previews.ts";
import type { ReportedRun } from "../../schema/results/results.ts";
import { acceptImages, type Chosen } from "../approve/accept-images.ts";
import { renderLive } from "./live.ts";

/** What the review page can ask of a project's last run. */
export interface Review {
  /** The previews whose goldens `approve` has written so far. */
  readonly approved: ReportedPreview[];
  /** The page's HTML. It reads the last run again, so that a reload shows a newer one. */
  page(): Promise<string>;
  /** An image of the page that was given last. The name is only ever a key, never a path. */
  image(name: string): Uint8Array | undefined;
  /** Changes whenever the page would, because of a new run or a golden that was written or removed. */
  version(): string;
  /** Approves all of them, or throws and approves none. */
  approve(approvals: Approval[]): void;
  /** The qualified names of the composables that can be tried in a preview's place. */
  composablesOf(key: string): string[];
  /** Writes no file, and leaves the last run as it is. */
  render(request: LiveRequest): Promise<LiveRender>;
}

export async function openReview(options: SharedOptions, services: Services): Promise<Review> {
  const project = await readProject(options);
  const { root, selection } = project;
  const wholeRun = (): ReportedRun => requireLastRun(services.outputs, root);
  const lastRun = (): ReportedRun => selectFrom(wholeRun(), selection);
  // With no run to show, say so now rather than in the browser.
  lastRun();

  const approved: ReportedPreview[] = [];
  let shown: { version: string; content: Content } | undefined;
  return {
    approved,
    async page() {
      const whole = wholeRun();
      const run = selectFrom(whole, selection);
      const version = versionOf(root, whole);
      if (shown?.version !== version) shown = { version, content: await gatherContent(run, root, "all") };
      const excerpt = excerptOf(whole, run, options);
      return renderPage({ ...shown.content.data, excerpt, source: { kind: "live", version } });
    },
    image: (name) => shown?.content.images.read(name),
    version: () => versionOf(root, wholeRun()),
    approve(approvals) {
      const chosen = seenIn(lastRun(), approvals);
      const goldens = [...chosen.previews.map((preview) => preview.previous ?? preview), ...chosen.deleted];
      for (const { golden } of goldens) shown?.content.images.keep(golden);
      approved.push(...acceptImages(root, chosen).previews);
    },
    composablesOf(key) {
      const called = composablesCalledAt(root, previewAt(lastRun(), key));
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

function versionOf(root: string, run: ReportedRun): string {
  const files = run.previews.flatMap(({ goldenFile }) => goldenFile ?? []);
  const times = files.map((file) => unlessUnreadable(() => statSync(join(root, file)).mtimeMs));
  return sha256(JSON.stringify([run, times]));
}

function seenIn(run: ReportedRun, approvals: Approval[]): Chosen {
  const previews = new Map(run.previews.map((preview) => [keyOf(preview), preview]));
  const chosen: Chosen = { previews: [], deleted: [] };
  for (const { key, sha256: seen } of approvals) {
    const preview = previews.get(key);
    const deleted = run.deleted?.filter((former) => former.goldenFile === key && former.goldenPixels === seen) ?? [];
    // Another tab or the terminal may have approved it already.
    const isKnown = preview?.sha256 === seen && (isApprovable(preview) || preview.status === "recorded");
    if (!isKnown && deleted.length === 0) {
      throw new RunError(ExitCode.usage, `Nothing was approved: the last run has no such change to ${key}.`, "Reload.");
    }
    if (isKnown && isApprovable(preview)) chosen.previews.push(preview);
    chosen.deleted.push(...deleted);
  }
  return chosen;
}
