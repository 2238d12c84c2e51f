import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { removeEmptyFolders, unlessUnreadable } from "../../lib/files.ts";
import { abridged } from "../../lib/lists.ts";
import { portableRelative } from "../../lib/paths.ts";
import { batchesOf } from "../../pipeline/batches.ts";
import type { Edition } from "../../pipeline/model/editions.ts";
import { settingsFor } from "../../pipeline/model/module-settings.ts";
import { readProject } from "../../pipeline/model/project.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import type { Services } from "../../pipeline/services.ts";
import { EDITION_MARKER, editionIn, markEdition } from "../../pipeline/store/edition-marker.ts";
import { removeGolden } from "../../pipeline/store/golden-files.ts";
import { pixelsAt, writeGolden } from "../../pipeline/store/image-files.ts";
import { forgetLastRun } from "../../pipeline/write/last-run.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import { type Outcome, succeeded } from "../../schema/results/outcome.ts";
import type { CommandResult } from "../../schema/results/results.ts";
import { type Move, movesIn } from "./plan.ts";

const SHOWN_PATHS = 10;

export interface MoveGoldensOptions extends SharedOptions {}

/** A golden that was moved. */
export interface MovedGolden {
  /** Where it was. */
  from: string;
  /** Where it is. */
  to: string;
}

export interface MoveGoldensResult extends CommandResult {
  /** The goldens that were not where the settings say. */
  moved: MovedGolden[];
}

/**
 * Move existing goldens to where goldensDir and goldensLayout say, byte for byte.
 * @renders
 */
export default async function goldensMove(
  options: MoveGoldensOptions,
  services: Services,
): Promise<Outcome<MoveGoldensResult>> {
  const project = await readProject(options);
  if (!project.selection.isComplete) {
    const hint = "Leave out --filter, --group, --id and --shard. --module chooses modules.";
    throw new RunError(ExitCode.usage, "A module's goldens are moved as a whole.", hint);
  }
  const build = await services.builds.exact(project);
  const shots: Shot[] = [];
  for await (const batch of batchesOf(build, project, services)) shots.push(...batch.all);
  const moves: Move[] = [];
  for (const module of build.modules) moves.push(...movesIn(module, await settingsFor(project, module), shots));

  refuseOverwriting(project.root, moves);
  for (const [folder, edition] of editionsAfter(project.root, moves)) markEdition(folder, edition);
  // It names the old places.
  if (moves.length > 0) forgetLastRun(project.root);
  for (const { from, to } of moves) {
    if (!existsSync(to)) writeGolden(to, readFileSync(from));
    removeGolden(from);
  }
  for (const folder of new Set(moves.map(({ fromFolder }) => fromFolder))) removeIfVacated(folder);
  return succeeded({ schema: 1, previews: [], moved: moves.map(({ from, to }) => ({ from, to })) });
}

/** Two goldens may end in one place only if they have the same pixels. */
function refuseOverwriting(root: string, moves: Move[]): void {
  const occupants = new Map<string, string>();
  const clashes = moves.filter(({ from, to }) => {
    const occupant = occupants.get(to) ?? (existsSync(to) ? to : undefined);
    occupants.set(to, occupant ?? from);
    return occupant !== undefined && (pixelsAt(from) === undefined || pixelsAt(from) !== pixelsAt(occupant));
  });
  if (clashes.length === 0) return;
  const paths = abridged(
    clashes.map(({ from }) => portableRelative(root, from)),
    SHOWN_PATHS,
  );
  const message = `Nothing was moved: another image has the place of ${paths}.`;
  throw new RunError(ExitCode.environment, message, "Delete the one of each pair that you do not want.");
}

function editionsAfter(root: string, moves: Move[]): Map<string, Edition> {
  const editions = new Map<string, Edition>();
  for (const [fromFolder, toFolder] of new Map(moves.map((move) => [move.fromFolder, move.toFolder]))) {
    const edition = editionIn(fromFolder);
    if (edition === undefined) continue;
    if (edition !== (editions.get(toFolder) ?? editionIn(toFolder) ?? edition)) {
      const folders = [fromFolder, toFolder].map((folder) => portableRelative(root, folder)).join(" and ");
      const hint = "Delete the goldens of one, with their marker.";
      throw new RunError(ExitCode.environment, `Nothing was moved: ${folders} are of different editions.`, hint);
    }
    editions.set(toFolder, edition);
  }
  return editions;
}

function removeIfVacated(folder: string): void {
  const left = unlessUnreadable(() => readdirSync(folder)) ?? [];
  if (left.some((name) => name !== EDITION_MARKER)) return;
  rmSync(join(folder, EDITION_MARKER), { force: true });
  removeEmptyFolders(folder);
}
