import { resolve } from "node:path";
import type { Settings } from "../options/settings.ts";
import { RendererPool } from "../render/pool.ts";
import { ASSETS_DIR } from "../shared/assets.ts";
import type { RunContext } from "../shared/context.ts";
import { ExitCode, RunError } from "../shared/errors.ts";
import { capitalize, moduleName } from "../shared/text.ts";
import type { ModuleModel, TargetModel } from "../wire/model.ts";
import type { Project } from "./project.ts";

const DEFAULT_PREVIEW_TIMEOUT_SECONDS = 30;
const OLDEST_COMPOSE = "1.7";

/** One compilation of a module, with the JVMs that render it. */
export interface OpenTarget {
  module: ModuleModel;
  target: TargetModel;
  settings: Settings;
  pool: RendererPool;
  /** Tells the user something about this module. */
  note(text: string): void;
}

/** No JVM that `use` causes outlives it. */
export async function withTarget<T>(
  { root, options }: Project,
  { module, target, settings, note }: Omit<OpenTarget, "pool">,
  context: RunContext,
  use: (open: OpenTarget) => Promise<T>,
): Promise<T> {
  const setup = {
    module: moduleName(module.path),
    launch: { target, workingDir: module.projectDir, extraArgs: settings.jvmArgs ?? [] },
    start: { assetsDir: ASSETS_DIR, fallbackFonts: (settings.fallbackFonts ?? []).map((font) => resolve(root, font)) },
    shuffleSeed: options.shuffle,
    previewTimeoutSeconds: settings.previewTimeout ?? DEFAULT_PREVIEW_TIMEOUT_SECONDS,
  };
  const pool = new RendererPool(setup, context);
  try {
    return await use({ module, target, settings, note, pool });
  } finally {
    await pool.stop();
  }
}

export function requireRenderable({ module, target }: OpenTarget): void {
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
