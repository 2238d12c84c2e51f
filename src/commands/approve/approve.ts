import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { BUNDLE_FILE } from "../../features/report/bundle.ts";
import { readBundle } from "../../features/report/read-bundle.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { unlessEmpty } from "../../lib/lists.ts";
import { plural } from "../../lib/text.ts";
import { finish, type Outcome } from "../../pipeline/judge/outcome.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { selectedLastRun, selectFrom } from "../../pipeline/select/stored-run.ts";
import type { ApproveOptions } from "../../schema/options/commands.ts";
import { isApprovable } from "../../schema/results/previews.ts";
import type { RunResult } from "../../schema/results/results.ts";
import { acceptImages } from "./accept-images.ts";
import { refuseOtherProject, withGoldenPixels } from "./guards.ts";

/** Like `record`, it writes what it can and ends with a failure if a preview did not render. */
export async function approve(project: Project, { from, force }: ApproveOptions): Promise<Outcome> {
  const run = from === undefined ? selectedLastRun(project) : selectFrom(downloadedRun(from, project.root), project);
  if (from !== undefined && !force) await refuseOtherProject(project.root, run);
  const recorded = acceptImages(project.root, run.previews.filter(isApprovable), { force });
  const failed = run.previews.filter(({ status }) => status === "failed");
  const notes = [
    ...(recorded.length === 0 ? ["There is nothing to approve."] : []),
    ...(failed.length > 0 ? [`${plural(failed.length, "preview")} failed to render and cannot be approved.`] : []),
    ...(run.error ? [`The run is incomplete. ${run.error.message}`] : []),
  ];
  return finish({ schema: 1, previews: [...recorded, ...failed], notes: unlessEmpty(notes) });
}

function downloadedRun(from: string, root: string): RunResult {
  const folder = [resolve(from), resolve(from, "report")].find((path) => existsSync(join(path, BUNDLE_FILE)));
  if (folder !== undefined) {
    const run = readBundle(folder, root);
    return { ...run, previews: run.previews.map(withGoldenPixels) };
  }
  const hint = `Name the unpacked folder that holds ${BUNDLE_FILE}. A --single-file report has none.`;
  throw new RunError(ExitCode.usage, `There is no report in ${resolve(from)}.`, hint);
}
