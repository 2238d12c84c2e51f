import { join, resolve } from "node:path";
import { ASSETS_DIR } from "../../lib/assets.ts";
import { ExitCode, RunError } from "../../lib/errors.ts";
import { capitalize, moduleName } from "../../lib/text.ts";
import type { RunContext } from "../../runtime/context.ts";
import { environmentOf } from "../../runtime/environment.ts";
import { withHoldings } from "../../runtime/holdings.ts";
import { ResponseCache } from "../../runtime/workers/cache.ts";
import { RendererPool } from "../../runtime/workers/pool.ts";
import { HeadStart } from "../../runtime/workers/prestart.ts";
import { type RendererSetup, workerSpec } from "../../runtime/workers/setup.ts";
import { WorkerShelf } from "../../runtime/workers/shelf.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel, TargetModel } from "../../schema/wire/model.ts";
import { commandDir } from "../store/locations.ts";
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

/** The JVMs that `use` causes go back to the context's holdings, or end with it. */
export function withTarget<T>(
  project: Project,
  open: Omit<OpenTarget, "pool">,
  outer: RunContext,
  use: (open: OpenTarget) => Promise<T>,
): Promise<T> {
  return withHoldings(outer, async (holdings, context) => {
    const { rebuild, cache = !rebuild, shuffle, attach } = project.options;
    const setup = { ...setupOf(project, open), env: environmentOf(context) };
    const cacheFile = join(commandDir(open.module.buildDir, "cache"), `${open.target.folder}.json`);
    const responses = new ResponseCache(cacheFile, setup, cache && shuffle === undefined && attach === undefined);
    const shelf = holdings.of(WorkerShelf);
    const pool = new RendererPool(setup, shelf, responses, context);
    try {
      return await use({ ...open, pool });
    } finally {
      if (pool.hasRendered) holdings.of(HeadStart).remember(project, workerSpec(setup));
      await pool.release();
    }
  });
}

function setupOf(
  { root, options }: Project,
  { module, target, settings }: Omit<OpenTarget, "pool">,
): Omit<RendererSetup, "env"> {
  const fallbackFonts = (settings.fallbackFonts ?? []).map((font) => resolve(root, font));
  const timeout = settings.previewTimeout ?? DEFAULT_PREVIEW_TIMEOUT_SECONDS;
  return {
    module: moduleName(module.path),
    root,
    target,
    jvmArgs: settings.jvmArgs ?? [],
    start: { assetsDir: ASSETS_DIR, fallbackFonts, moduleDir: module.projectDir },
    shuffleSeed: options.shuffle,
    // A preview may wait at a breakpoint for any time.
    previewTimeoutSeconds: options.attach === undefined ? timeout : Number.POSITIVE_INFINITY,
    attachFile: options.attach,
  };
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
