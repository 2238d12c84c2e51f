// A multiplatform module compiles its common previews for both targets. These rules say whether Android renders them too.

import type { TargetModel } from "../../schema/wire/model.ts";
import type { OpenTarget } from "../model/targets.ts";
import { fileHashIn } from "../plan/ids.ts";
import type { PlannedPreview } from "../plan/plan.ts";
import { goldenNamesIn } from "../store/golden-files.ts";
import { goldenDir } from "../store/locations.ts";

/** A target's previews, by whether an earlier target of the module has them too. */
export interface SharedPreviews {
  common: PlannedPreview[];
  own: PlannedPreview[];
}

export type CommonPreviewRule = (open: OpenTarget, previews: SharedPreviews) => boolean;

/** For the commands that only look: one image of a preview is enough, unless the settings ask for both. */
export const whenAskedFor: CommonPreviewRule = ({ settings }) => settings.platform === "both";

/** For `record` and `verify`: once a common preview has a golden on this target, all of them are covered here. */
export const whenAskedForOrRecorded: CommonPreviewRule = (open, previews) => {
  if (whenAskedFor(open, previews)) return true;
  const { module, target, settings } = open;
  const hashesOn = (it: TargetModel) => goldenNamesIn(goldenDir(module, it, settings)).map(fileHashIn);
  const hashesOf = (planned: PlannedPreview[]) => planned.map(({ fileName }) => fileHashIn(fileName));

  // A golden that both targets have is of a common preview too, one that has since been renamed.
  const onOtherTargets = module.targets.filter((it) => it !== target).flatMap(hashesOn);
  const ofCommon = new Set([...hashesOf(previews.common), ...onOtherTargets]);
  for (const hash of [...hashesOf(previews.own), undefined]) ofCommon.delete(hash);
  return hashesOn(target).some((hash) => ofCommon.has(hash));
};
