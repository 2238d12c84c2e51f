import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Settings } from "../options/settings.ts";
import { moduleName } from "../shared/text.ts";
import type { ModuleModel } from "../wire/model.ts";

// The validator is imported only when there is something to validate: zod is slow to load.

export async function loadProjectSettings(root: string): Promise<Settings> {
  const path = join(root, "composeproof.json");
  if (!existsSync(path)) return {};
  const { readSettingsFile } = await import("./validate.ts");
  return readSettingsFile(path);
}

export async function loadModuleSettings(module: ModuleModel): Promise<Settings> {
  if (Object.keys(module.settings).length === 0) return {};
  const { validateSettings } = await import("./validate.ts");
  return validateSettings(module.settings, `The composeproof block of ${moduleName(module.path)}`);
}
