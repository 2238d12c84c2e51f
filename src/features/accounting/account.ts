import type { Build } from "../../pipeline/model/build.ts";
import { settingsFor } from "../../pipeline/model/module-settings.ts";
import type { Project } from "../../pipeline/model/project.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { NOT_REPORTED } from "./causes.ts";
import { accountForModule } from "./in-module.ts";
import { accountOutsideModules } from "./outside-modules.ts";
import type { Accounting } from "./unchecked.ts";

/** Finds the goldens on disk that comparing the modules' targets would never reach. */
export async function accountForGoldens(project: Project, { modules, extent }: Build): Promise<Accounting> {
  const parts: Accounting[] = [];
  for (const module of modules) {
    parts.push(accountForModule(module, await settingsFor(project, module), project.selection));
  }
  // A Gradle task covers only its own module. The plugin audits the rest when the build ends.
  if (extent.kind === "project") parts.push(accountForUnreported(project, modules));
  return { unchecked: parts.flatMap(({ unchecked }) => unchecked), notes: parts.flatMap(({ notes }) => notes) };
}

function accountForUnreported({ root, options, settings, selection }: Project, modules: ModuleModel[]): Accounting {
  const includedBuilds = modules[0]?.includedBuilds ?? [];
  const outsideDirs = new Set(modules.flatMap((module) => module.outsideDirs));
  const search = {
    root,
    folders: [root, ...[...outsideDirs].filter((folder) => !includedBuilds.includes(folder))],
    moduleDirs: modules.map(({ projectDir }) => projectDir),
    settings: { ...settings, platform: options.platform ?? settings.platform },
    selection,
  };
  return accountOutsideModules(search, NOT_REPORTED);
}
