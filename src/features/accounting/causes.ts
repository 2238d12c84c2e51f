// Every reason for which a golden can go unchecked.
import { LACKS_COMPOSE_PLUGIN } from "../../pipeline/model/left-out.ts";
import type { ModuleModel, Platform } from "../../schema/wire/model.ts";
import type { Cause } from "./unchecked.ts";

export const NOT_REPORTED: Cause = {
  reason: "Gradle did not report that module",
  hint: "See that the settings script includes the module, and that no script disables its tasks.",
};

export const NOT_IN_BUILD: Cause = {
  reason: "the build has no module in that folder",
  hint: "Include the module in the settings script.",
};

export const LACKS_OUR_PLUGIN: Cause = {
  reason: "it does not apply dev.composeproof",
  hint: "Apply the plugin there, or name the modules to verify, as in :app:composeproofVerify.",
};

export const TASK_SKIPPED: Cause = {
  reason: "Gradle skipped its composeproofVerify",
  hint: "Look for a script that disables that task, or gives it an onlyIf.",
};

export const MISPLACED: Cause = {
  reason: "they are in a folder that no run reads",
  hint: "composeproof goldens move puts them where the settings say.",
};

export function noTarget({ usesCompose }: ModuleModel, platform: Platform): Cause {
  const reason = usesCompose ? `it has no ${platform} target to render them on` : LACKS_COMPOSE_PLUGIN;
  return { reason, hint: "Mend the module's build script." };
}

export function notCompiled(platform: Platform): Cause {
  const reason = `their previews are in the sources, but not in the ${platform} classes`;
  return { reason, hint: "Run this again with --rebuild, or under Gradle with --rerun-tasks." };
}
