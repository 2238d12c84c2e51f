// A multiplatform module compiles its common previews for both targets. These rules say whether Android renders them too.

import type { TargetModel } from "../schema/wire/model.ts";
import type { Target } from "./model/target.ts";
import { fileHashIn } from "./plan/ids.ts";
import type { Shot } from "./plan/shot.ts";
import { goldensOfLayout } from "./store/orphans.ts";

/** A target's shots, by whether an earlier target of the module has them too. */
export interface SplitShots {
  common: Shot[];
  own: Shot[];
}

export type CommonPreviewRule = (target: Target, shots: SplitShots) => boolean;

export function splitCommon(shots: Shot[], ofEarlierTargets: Shot[]): SplitShots {
  // The key is the same for a common preview on both platforms, and differs between two `actual` functions.
  const keyOf = ({ baseId, info }: Shot): string => `${info.file}:${baseId}`;
  const earlier = new Set(ofEarlierTargets.map(keyOf));
  const isCommon = (shot: Shot): boolean => earlier.has(keyOf(shot));
  return { common: shots.filter(isCommon), own: shots.filter((shot) => !isCommon(shot)) };
}

/** For commands that only show images: one image of a preview is enough, unless the settings ask for both platforms. */
export const whenAskedFor: CommonPreviewRule = ({ settings }) => settings.platform === "both";

/** For `record` and `verify`: once any common preview has a golden on this target, all of them are rendered on it. */
export const whenAskedForOrRecorded: CommonPreviewRule = (moduleTarget, shots) => {
  if (whenAskedFor(moduleTarget, shots)) return true;
  const { module, target } = moduleTarget;
  const hashesOn = (it: TargetModel) => goldensOfLayout({ ...moduleTarget, target: it }).map(fileHashIn);
  const hashesOf = (planned: Shot[]) => planned.map(({ fileName }) => fileHashIn(fileName));

  // A golden that both targets have also belongs to a common preview, which may have been renamed since.
  const onOtherTargets = module.targets.filter((it) => it !== target).flatMap(hashesOn);
  const commonHashes = new Set([...hashesOf(shots.common), ...onOtherTargets]);
  for (const hash of [...hashesOf(shots.own), undefined]) commonHashes.delete(hash);
  return hashesOn(target).some((hash) => commonHashes.has(hash));
};
