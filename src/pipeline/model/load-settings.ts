import { existsSync } from "node:fs";
import { join } from "node:path";
import { moduleName } from "../../lib/text.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";

// The validator is imported only when there is something to validate: zod is slow to load.

export async function loadProjectSettings(root: string): Promise<Settings> {
  const path = join(root, "composeproof.json");
  if (!existsSync(path)) return {};
  const { readSettingsFile } = await import("../../schema/settings/validate.ts");
  return readSettingsFile(path);
}

export async function loadModuleSettings(module: ModuleModel): Promise<Settings> {
  if (Object.keys(module.settings).length === 0) return {};
  const { validateSettings } = await import("../../schema/settings/validate.ts");
  return validateSettings(module.settings, `The composeproof block of ${moduleName(module.path)}`);
}
