import { resolve } from "node:path";
import { ASSETS_DIR } from "../../lib/assets.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { capitalize, moduleName } from "../../lib/text.ts";
import type { CacheMode, CacheUse } from "../../runtime/cache/target-cache.ts";
import type { TargetSetup } from "../../runtime/workers/sources.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";
import { type Edition, isPortable } from "./editions.ts";
import { fixedInputsOf } from "./fixed-inputs.ts";
import type { Project } from "./project.ts";

const DEFAULT_PREVIEW_TIMEOUT_SECONDS = 30;
const OLDEST_COMPOSE = "1.7";

/** One compilation of a module: its Desktop or its Android classes, with the settings that hold for them. */
export interface Target {
  module: ModuleModel;
  target: TargetModel;
  settings: Settings;
}

export function setupOf(
  { root, options }: Project,
  { module, target, settings }: Target,
  edition: Edition,
): TargetSetup {
  const settingsRoot = module.buildRoot ?? root;
  const fallbackFonts = (settings.fallbackFonts ?? []).map((font) => resolve(settingsRoot, font));
  return {
    module: moduleName(module.path),
    root,
    target,
    jvmArgs: settings.jvmArgs ?? [],
    start: {
      assetsDir: ASSETS_DIR,
      fallbackFonts,
      moduleDir: module.projectDir,
      isPortable: isPortable(edition),
      baseResources: target.android?.baseResources,
    },
    fixedInputs: fixedInputsOf(edition, settingsRoot, settings),
    shuffleSeed: options.shuffle,
    isOffline: options.offline,
    previewTimeoutSeconds: settings.previewTimeout ?? DEFAULT_PREVIEW_TIMEOUT_SECONDS,
  };
}

export function cacheUseOf({ options }: Project, { settings }: Target): CacheUse {
  const remote = options.offline ? "offline" : { setting: settings.remoteCache };
  return { mode: cacheModeOf(options), folder: options.cacheDir, remote };
}

function cacheModeOf({ cache, rebuild, shuffle }: Project["options"]): CacheMode {
  if (cache === false) return "no-cache";
  if (shuffle !== undefined) return "shuffle";
  return rebuild && !cache ? "rebuild" : "reuse";
}

export function requireRenderable({ module, target }: Target): void {
  const subject = capitalize(moduleName(module.path));
  const version = target.composeVersion;
  if (version === undefined) {
    const message = `${subject} has previews but does not depend on Compose UI at run time.`;
    throw new RunError(ExitCode.environment, message, "Add Compose UI to its implementation dependencies.");
  }
  // Snapshot builds are numbered 0.0.0.
  if (!version.startsWith("0.0.0") && version.localeCompare(OLDEST_COMPOSE, "en", { numeric: true }) < 0) {
    const message = `${subject} uses Compose ${version}, and ComposeProof needs ${OLDEST_COMPOSE} or newer.`;
    throw new RunError(ExitCode.environment, message, "Update Compose.");
  }
}
