import { readFileSync } from "node:fs";
import { UnknownModuleError } from "../../runtime/gradle/build-failure.ts";
import type { BuildRequest } from "../../runtime/gradle/gradle-build.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { ComparisonOptions } from "../../schema/options/accessibility.ts";
import type { RenderOptions } from "../../schema/options/render.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { guessModules } from "../discover/layout.ts";
import { Selection } from "../select/selection.ts";
import { requireSameReading } from "./gradle-view.ts";
import { loadModuleSettings, loadProjectSettings } from "./load-settings.ts";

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
