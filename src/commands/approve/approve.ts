import { unlessEmpty } from "../../lib/lists.ts";
import { plural } from "../../lib/text.ts";
import { readProject } from "../../pipeline/model/project.ts";
import { selectFrom } from "../../pipeline/select/stored-run.ts";
import type { Services } from "../../pipeline/services.ts";
import { requireLastRun } from "../../pipeline/write/outputs.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import { finish, type Outcome } from "../../schema/results/outcome.ts";
import { isApprovable } from "../../schema/results/previews.ts";
import { isPureRename } from "../../schema/results/renames.ts";
import type { CommandResult } from "../../schema/results/results.ts";
import { acceptImages } from "./accept-images.ts";
import { downloadedRun } from "./downloaded-run.ts";
import { refuseOtherProject } from "./guards.ts";

export interface ApproveOptions extends SharedOptions {
  /**
   * Take the images from this report, such as one downloaded from CI, rather than from the last run.
   * @value DIR
   */
  from?: string;
  /** Approve even if the report is of another project, or a golden has changed since it was compared. */
  force?: boolean;
  /** Only the previews that were renamed and have the same pixels. */
  renames?: boolean;
  /** Also remove the goldens of deleted previews. Default: only if they fail the run, by failOnOrphans. */
  prune?: boolean;
}

export interface ApproveResult extends CommandResult {
  /** The goldens that are gone: those that were moved, and those of deleted previews. */
  removed?: string[];
}

/** Make the last run's new images the goldens, without rendering again. */
export default async function approve(options: ApproveOptions, { outputs }: Services): Promise<Outcome<ApproveResult>> {
  const { from, force } = options;
  const project = await readProject(options);
  const { root, selection } = project;
  const run = selectFrom(from === undefined ? requireLastRun(outputs, root) : downloadedRun(from, root), selection);
  if (from !== undefined && !force) await refuseOtherProject(root, run);
  const { deleted = [] } = run;
  const prunes = options.prune ?? (run.orphansFail && !options.renames);
  const previews = run.previews.filter(options.renames ? isPureRename : isApprovable);
  const { previews: recorded, removed } = acceptImages(root, { previews, deleted: prunes ? deleted : [] }, { force });
  const failed = options.renames ? [] : run.previews.filter(({ status }) => status === "failed");
  const staying = prunes ? [] : deleted.filter(({ goldenFile }) => goldenFile !== undefined);
  const notes = [
    ...(recorded.length + removed.length === 0 ? ["There is nothing to approve."] : []),
    ...(staying.length > 0
      ? [`Kept the goldens of ${plural(staying.length, "deleted preview")}. --prune removes them.`]
      : []),
    ...(failed.length > 0 ? [`${plural(failed.length, "preview")} failed to render and cannot be approved.`] : []),
    ...(run.error ? [`The run is incomplete. ${run.error.message}`] : []),
  ];
  // Like `record`, it writes what it can and ends with a failure if a preview did not render.
  return finish({
    schema: 1,
    previews: [...recorded, ...failed],
    notes: unlessEmpty(notes),
    removed: unlessEmpty(removed),
  });
}
