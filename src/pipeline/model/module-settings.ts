import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { requireGradleReadSameSettings } from "./gradle-view.ts";
import { includedBuildAt, settingsOfIncluded } from "./included-builds.ts";
import { loadModuleSettings } from "./load-settings.ts";
import type { Project } from "./project.ts";

/** Flags override the module's block, which overrides the settings file. */
export async function settingsFor(project: Project, module: ModuleModel): Promise<Settings> {
  const { root, options } = project;
  const settings = module.buildRoot
    ? await settingsOfIncluded(includedBuildAt(root, module.buildRoot))
    : project.settings;
  requireGradleReadSameSettings(settings, module);
  const { workers, previewTimeout, platform } = options;
  const flags = Object.entries({ workers, previewTimeout, platform }).filter(([, value]) => value !== undefined);
  return { ...settings, ...(await loadModuleSettings(module)), ...Object.fromEntries(flags) };
}
