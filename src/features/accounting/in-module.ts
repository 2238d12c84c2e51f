import { groupBy } from "../../lib/lists.ts";
import { portableRelative } from "../../lib/paths.ts";
import { capitalize, moduleName, plural } from "../../lib/text.ts";
import { spelledInId } from "../../pipeline/plan/ids.ts";
import type { Selection } from "../../pipeline/select/selection.ts";
import { type GoldenFile, markedFolderOf, searchGoldens } from "../../pipeline/store/golden-files.ts";
import { goldenDir, goldensRoot } from "../../pipeline/store/locations.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { MISPLACED, noTarget } from "./causes.ts";
import { type Accounting, isInScope, uncheckedAmong } from "./unchecked.ts";

/**
 * Where a golden is. One that is `compared` needs no accounting, since it gets a verdict or is reported as an orphan.
 */
type Place = "compared" | "otherVariantOrHost" | "misplaced" | "elsewhere" | "noTarget";

/** Accounts for the goldens of a module that are outside the folders which its targets are compared with. */
export function accountForModule(module: ModuleModel, settings: Settings, selection: Selection): Accounting {
  const scope = { module: module.path, settings, selection };
  const byPlace = groupBy(searchGoldens(module.projectDir, settings), (golden) => placeOf(golden, module, settings));
  const withoutTarget = groupBy(byPlace.get("noTarget") ?? [], ({ platform }) => platform);
  const noteOn = (place: Place, whose: string): string[] => {
    const goldens = (byPlace.get(place) ?? []).filter((golden) => isInScope(golden, scope));
    const from = place === "elsewhere" ? module.projectDir : goldensRoot(module, settings);
    return goldens.length > 0 ? [leftOutNote(module, goldens, whose, from)] : [];
  };
  return {
    unchecked: [
      ...[...withoutTarget].flatMap(([platform, goldens]) =>
        uncheckedAmong(goldens, scope, noTarget(module, platform)),
      ),
      ...uncheckedAmong(byPlace.get("misplaced") ?? [], scope, MISPLACED),
    ],
    notes: [
      ...noteOn("otherVariantOrHost", "of other variants or hosts"),
      ...noteOn("elsewhere", "outside the folder of goldens, which composeproof goldens move would fetch"),
    ],
  };
}

function placeOf(golden: GoldenFile, module: ModuleModel, settings: Settings): Place {
  // With no setting, nothing says that goldens were ever kept elsewhere, and these may be mere copies.
  if (golden.root !== goldensRoot(module, settings))
    return settings.goldensDir === undefined ? "elsewhere" : "misplaced";
  const target = module.targets.find(({ platform }) => platform === golden.platform);
  if (!target) return "noTarget";
  const isOfLayout = (name: string): boolean => settings.goldensLayout === "package" && spelledInId(name) === name;
  if (!golden.subfolders.every(isOfLayout)) return "misplaced";
  return markedFolderOf(golden) === goldenDir(module, target, settings) ? "compared" : "otherVariantOrHost";
}

function leftOutNote(module: ModuleModel, goldens: GoldenFile[], whose: string, from: string): string {
  const byFolder = groupBy(goldens, (golden) => portableRelative(from, markedFolderOf(golden)));
  const counts = [...byFolder].map(([folder, { length }]) => `${length} in ${folder}`).join(", ");
  const subject = capitalize(moduleName(module.path));
  return `${subject}: This run leaves out ${plural(goldens.length, "golden")} ${whose}: ${counts}.`;
}
