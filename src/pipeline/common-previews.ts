// A multiplatform module compiles its common previews for both targets. These rules say whether Android renders them too.

import type { TargetModel } from "../schema/wire/model.ts";
import type { Target } from "./model/target.ts";
import { fileHashIn } from "./plan/ids.ts";
import type { Shot } from "./plan/shot.ts";
import { goldenNamesIn } from "./store/golden-files.ts";
import { goldenDir } from "./store/locations.ts";

/** A target's shots, by whether an earlier target of the module has them too. */
export interface SplitShots {
  common: Shot[];
  own: Shot[];
}

export type CommonPreviewRule = (target: Target, shots: SplitShots) => boolean;

export function splitCommon(shots: Shot[], ofEarlierTargets: Shot[]): SplitShots {
  // The same for a common preview on both platforms, and different for two `actual`s.
  const placeOf = ({ baseId, info }: Shot): string => `${info.file}:${baseId}`;
  const earlier = new Set(ofEarlierTargets.map(placeOf));
  const isCommon = (shot: Shot): boolean => earlier.has(placeOf(shot));
  return { common: shots.filter(isCommon), own: shots.filter((shot) => !isCommon(shot)) };
}

/** For the commands that only look: one image of a preview is enough, unless the settings ask for both. */
export const whenAskedFor: CommonPreviewRule = ({ settings }) => settings.platform === "both";

/** For `record` and `verify`: once a common preview has a golden on this target, all of them are covered here. */
export const whenAskedForOrRecorded: CommonPreviewRule = (open, shots) => {
  if (whenAskedFor(open, shots)) return true;
  const { module, target, settings } = open;
  const hashesOn = (it: TargetModel) => goldenNamesIn(goldenDir(module, it, settings)).map(fileHashIn);
  const hashesOf = (planned: Shot[]) => planned.map(({ fileName }) => fileHashIn(fileName));

  // A golden that both targets have is of a common preview too, one that has since been renamed.
  const onOtherTargets = module.targets.filter((it) => it !== target).flatMap(hashesOn);
  const ofCommon = new Set([...hashesOf(shots.common), ...onOtherTargets]);
  for (const hash of [...hashesOf(shots.own), undefined]) ofCommon.delete(hash);
  return hashesOn(target).some((hash) => ofCommon.has(hash));
};
