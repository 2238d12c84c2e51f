import { dirname, join, relative } from "node:path";
import { groupBy } from "../../lib/lists.ts";
import { portableRelative } from "../../lib/paths.ts";
import { capitalize, moduleName, plural } from "../../lib/text.ts";
import type { Selection } from "../../pipeline/select/selection.ts";
import { type GoldenFile, goldensOfModule } from "../../pipeline/store/golden-files.ts";
import { goldenDir, goldensRoot } from "../../pipeline/store/locations.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { MISPLACED, noTarget } from "./causes.ts";
import { type Accounting, isInScope, uncheckedAmong } from "./unchecked.ts";

/** A host folder is named after the system and the architecture, as Node.js spells them. */
const HOST_FOLDER = /^(aix|android|darwin|freebsd|linux|netbsd|openbsd|sunos|win32)-\w+$/;

/**
 * Where a golden is. One that is `compared` needs no accounting, since it gets a verdict or is reported as an orphan.
 */
type Place = "compared" | "otherVariantOrHost" | "misplaced" | "noTarget";

/** Accounts for the goldens of a module that are outside the folders which its targets are compared with. */
export function accountForModule(module: ModuleModel, settings: Settings, selection: Selection): Accounting {
  const scope = { module: module.path, settings, selection };
  const byPlace = groupBy(goldensOfModule(module.projectDir), (golden) => placeOf(golden, module, settings));
  const withoutTarget = groupBy(byPlace.get("noTarget") ?? [], ({ platform }) => platform);
  const ofOthers = (byPlace.get("otherVariantOrHost") ?? []).filter((golden) => isInScope(golden, scope));
  return {
    unchecked: [
      ...[...withoutTarget].flatMap(([platform, goldens]) =>
        uncheckedAmong(goldens, scope, noTarget(module, platform)),
      ),
      ...uncheckedAmong(byPlace.get("misplaced") ?? [], scope, MISPLACED),
    ],
    notes: ofOthers.length > 0 ? [noteOnOthers(module, ofOthers)] : [],
  };
}

function placeOf(golden: GoldenFile, module: ModuleModel, settings: Settings): Place {
  const target = module.targets.find(({ platform }) => platform === golden.platform);
  if (!target) return "noTarget";
  const folder = dirname(golden.path);
  if (folder === goldenDir(module, target, settings)) return "compared";
  const subfolder = relative(join(goldensRoot(module), golden.targetFolder), folder);
  return subfolder === "" || HOST_FOLDER.test(subfolder) ? "otherVariantOrHost" : "misplaced";
}

function noteOnOthers(module: ModuleModel, goldens: GoldenFile[]): string {
  const byFolder = groupBy(goldens, ({ path }) => portableRelative(goldensRoot(module), dirname(path)));
  const counts = [...byFolder].map(([folder, { length }]) => `${length} in ${folder}`).join(", ");
  const subject = capitalize(moduleName(module.path));
  return `${subject}: This run leaves out ${plural(goldens.length, "golden")} of other variants or hosts: ${counts}.`;
}
