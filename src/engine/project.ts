import { readFileSync } from "node:fs";
import { guessModules } from "../discover/layout.ts";
import { UnknownModuleError } from "../model/build-failure.ts";
import type { BuildRequest } from "../model/gradle-build.ts";
import { findProjectRoot } from "../model/project-root.ts";
import type { ComparisonOptions } from "../options/accessibility.ts";
import type { RenderOptions } from "../options/render.ts";
import type { Settings } from "../options/settings.ts";
import type { SharedOptions } from "../options/shared.ts";
import { Selection } from "../plan/selection.ts";
import { requireSameReading } from "../settings/gradle-view.ts";
import { loadModuleSettings, loadProjectSettings } from "../settings/load.ts";
import type { ModuleModel } from "../wire/model.ts";

/** What one run was asked to do, and where. */
export interface Project {
  root: string;
  /** Those of `render` change what is planned, and those of `verify` how it is compared, whatever the command. */
  options: RenderOptions & ComparisonOptions;
  settings: Settings;
  selection: Selection;
  /** Stands for `root` when goldens are looked up, as under `verify --base`. */
  goldenRoot?: string;
}

export async function openProject(options: RenderOptions): Promise<Project> {
  const selection = new Selection(options);
  const root = findProjectRoot(options.project);
  return { root, options, selection, settings: await loadProjectSettings(root) };
}

/** Flags override the module's block, which overrides the settings file. */
export async function settingsFor({ settings, options }: Project, module: ModuleModel): Promise<Settings> {
  requireSameReading(settings, module);
  const { workers, previewTimeout, platform } = options;
  const flags = Object.entries({ workers, previewTimeout, platform }).filter(([, value]) => value !== undefined);
  return { ...settings, ...(await loadModuleSettings(module)), ...Object.fromEntries(flags) };
}

/** The module whose Gradle task started this run, if one did. */
export function taskModule({ model }: SharedOptions): ModuleModel | undefined {
  return model === undefined ? undefined : JSON.parse(readFileSync(model, "utf8"));
}

export function buildRequest({ root, options }: Project, modules: string[]): BuildRequest {
  const { platform, variant, timeout, offline, rebuild } = options;
  return { root, modules, platform, variant, timeoutSeconds: timeout, offline, rebuild };
}

export function unknownModule(root: string, name: string): UnknownModuleError {
  const known = guessModules(root).filter(({ files }) => files.length > 0);
  const hint = `The modules with Kotlin sources are: ${known.map(({ path }) => path).join(", ") || "none"}.`;
  return new UnknownModuleError(name, hint);
}
