import { join } from "node:path";
import { writeReport } from "../../features/report/write.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { hideOutputFromGit, projectOutputDir } from "../../lib/output-folders.ts";
import { portableRelative } from "../../lib/paths.ts";
import { NEWEST_EDITION } from "../../pipeline/model/editions.ts";
import { readProject } from "../../pipeline/model/project.ts";
import type { Services } from "../../pipeline/services.ts";
import { forgetLastRun } from "../../pipeline/write/last-run.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import { finish, type Outcome } from "../../schema/results/outcome.ts";
import type { PreviewResult } from "../../schema/results/preview.ts";
import type { CommandResult } from "../../schema/results/results.ts";
import { compareEditions } from "./compare.ts";
import { replaceGoldens } from "./replace.ts";

export interface UpgradeOptions extends SharedOptions {}

export interface UpgradeResult extends CommandResult {
  /** The folders of goldens that are now of the newest edition. */
  upgraded: string[];
  /** The page that shows each golden before and after. */
  output?: string;
}

/**
 * Move the goldens to the newest edition of the pixels, if they all match under their own.
 * @renders
 */
export default async function upgrade(options: UpgradeOptions, services: Services): Promise<Outcome<UpgradeResult>> {
  const project = await readProject(options);
  const { root, selection } = project;
  if (!selection.isComplete) {
    const hint = "Leave out --filter, --group, --id and --shard. --module, --variant and --platform choose folders.";
    throw new RunError(ExitCode.usage, "A folder of goldens is upgraded as a whole.", hint);
  }
  const folders = await compareEditions(project, services);
  const shown = (folder: string): string => portableRelative(root, folder);
  if (folders.length === 0) {
    const notes = [`There is nothing to upgrade: no goldens are older than edition ${NEWEST_EDITION}.`];
    return finish({ schema: 1, previews: [], notes, upgraded: [] });
  }

  // First, since the page copies the old goldens.
  hideOutputFromGit(root);
  const compared = folders.flatMap(({ previews }) => previews);
  const page = { root, folder: join(projectOutputDir(root), "upgrade-report"), history: "failures" as const };
  const output = await writeReport({ schema: 1, previews: compared }, page);

  // Its images are of the old edition, and must not be approved now.
  forgetLastRun(root);
  const previews: PreviewResult[] = [];
  const notes: string[] = [];
  for (const it of folders) {
    previews.push(...(it.isReady ? replaceGoldens(it) : it.previews));
    notes.push(it.isReady ? `${shown(it.folder)} is now of edition ${NEWEST_EDITION}.` : leftAlone(shown(it.folder)));
  }
  const upgraded = folders.filter(({ isReady }) => isReady).map(({ folder }) => folder);
  return finish({ schema: 1, previews, notes, upgraded, output });
}

function leftAlone(folder: string): string {
  const advice = "Record or mend them, or delete a golden that can never match, and upgrade again.";
  return `${folder} is left as it is, since some of its previews fail or do not match. ${advice}`;
}
