import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { BUNDLE_FILE } from "../../features/report/bundle.ts";
import { readBundle } from "../../features/report/read-bundle.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { plural } from "../../lib/text.ts";
import { readProject } from "../../pipeline/model/project.ts";
import { selectFrom } from "../../pipeline/select/stored-run.ts";
import type { Services } from "../../pipeline/services.ts";
import { selectedLastRun } from "../../pipeline/write/outputs.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import { finish, type Outcome } from "../../schema/results/outcome.ts";
import { isApprovable } from "../../schema/results/previews.ts";
import type { CommandResult, ReportedRun } from "../../schema/results/results.ts";
import { acceptImages } from "./accept-images.ts";
import { refuseOtherProject, withGoldenPixels } from "./guards.ts";

export interface ApproveOptions extends SharedOptions {
  /**
   * Take the images from this report, such as one downloaded from CI, rather than from the last run.
   * @value DIR
   */
  from?: string;
  /** Approve even if the report is of another project, or a golden has changed since it was compared. */
  force?: boolean;
}

/** Make the last run's new images the goldens, without rendering again. */
export default async function approve(options: ApproveOptions, { outputs }: Services): Promise<Outcome<CommandResult>> {
  const { from, force } = options;
  const project = await readProject(options);
  const run =
    from === undefined
      ? selectedLastRun(outputs, project)
      : selectFrom(downloadedRun(from, project.root), project.selection);
  if (from !== undefined && !force) await refuseOtherProject(project.root, run);
  const recorded = acceptImages(project.root, run.previews.filter(isApprovable), { force });
  const failed = run.previews.filter(({ status }) => status === "failed");
  const notes = [
    ...(recorded.length === 0 ? ["There is nothing to approve."] : []),
    ...(failed.length > 0 ? [`${plural(failed.length, "preview")} failed to render and cannot be approved.`] : []),
    ...(run.error ? [`The run is incomplete. ${run.error.message}`] : []),
  ];
  // Like `record`, it writes what it can and ends with a failure if a preview did not render.
  return finish({ schema: 1, previews: [...recorded, ...failed], notes: unlessEmpty(notes) });
}

function downloadedRun(from: string, root: string): ReportedRun {
  const folder = [resolve(from), resolve(from, "report")].find((path) => existsSync(join(path, BUNDLE_FILE)));
  if (folder !== undefined) {
    const run = readBundle(folder, root);
    return { ...run, previews: run.previews.map(withGoldenPixels) };
  }
  const hint = `Name the unpacked folder that holds ${BUNDLE_FILE}. A --single-file report has none.`;
  throw new RunError(ExitCode.usage, `There is no report in ${resolve(from)}.`, hint);
}
