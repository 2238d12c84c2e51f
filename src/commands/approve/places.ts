// The files that a run asks to have written or removed. The run may be a download, so each is checked.
import { existsSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { staysInside } from "../../lib/containment.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { looksLikeOurs } from "../../pipeline/plan/ids.ts";
import { TARGET_FOLDER } from "../../pipeline/store/golden-files.ts";
import type { ReportedPreview } from "../../schema/results/preview.ts";

const IN_DEFAULT_FOLDER = /^(?<moduleDir>(?:[^/]+\/)*?)src\/test\/snapshots\/(?:[^/]+\/)*[^/]+\.png$/;
/** Matches `..`, git's own folder, or a character that Windows reads as a separator, a drive or a stream. */
const UNSAFE_IN_PATH = /^\/|(^|\/)(\.\.|\.git[. ]*|git~\d)\/|[\\:\0]/i;

export function checkedGoldenPath(
  root: string,
  { id, goldenFile }: Pick<ReportedPreview, "id" | "goldenFile">,
): string {
  const refuse = (reason: string): RunError =>
    new RunError(ExitCode.usage, `Nothing was approved: the golden of ${id} ${reason}.`);
  if (goldenFile === undefined) throw refuse("is not named in the run, as after verify --base");
  const moduleDir = IN_DEFAULT_FOLDER.exec(goldenFile)?.groups?.moduleDir;
  if (UNSAFE_IN_PATH.test(goldenFile) || (moduleDir === undefined && !isSpelledAsGolden(goldenFile))) {
    throw refuse(`is ${goldenFile}, which is not a PNG under src/test/snapshots or goldensDir in this project`);
  }
  if (!existsSync(join(root, moduleDir ?? "")))
    throw refuse(`belongs in ${moduleDir}, which this project does not have`);
  const path = join(root, goldenFile);
  if (!staysInside(root, path)) throw refuse(`is ${goldenFile}, which a link leads out of this project`);
  return path;
}

/** The folder that has the marker of the golden at `path`. */
export function checkedMarkerFolder(root: string, { id, goldenFile, mismatch }: ReportedPreview, path: string): string {
  const folder = mismatch?.goldensFolder;
  if (folder === undefined) return dirname(path);
  if (goldenFile?.startsWith(`${folder}/`) && staysInside(root, join(root, folder))) return join(root, folder);
  throw new RunError(ExitCode.usage, `Nothing was approved: the golden of ${id} is not in ${folder}.`);
}

/** `goldensDir` may be set in a build script, which `approve` does not run. So the path's own form must do. */
function isSpelledAsGolden(goldenFile: string): boolean {
  const folders = posix.dirname(goldenFile).split("/");
  return looksLikeOurs(posix.basename(goldenFile)) && folders.some((name) => TARGET_FOLDER.test(name));
}
