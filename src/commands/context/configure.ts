import { join } from "node:path";
import { chooseBudget } from "../../features/context/budget.ts";
import { CONFIG_FILE, loadConfig, saveConfig, validateConfig } from "../../features/context/config.ts";
import { guessModules } from "../../pipeline/discover/layout.ts";
import { unknownModule } from "../../pipeline/model/project.ts";
import { toGradlePath } from "../../pipeline/select/selection.ts";
import { hasSidecar } from "../../runtime/daemon/sidecar-folder.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { ContextConfig, SavedContextConfig } from "../../schema/results/context.ts";
import type { Answer } from "./context.ts";

/** What is not given stays as it was, and an empty list clears one. */
export interface ConfigureRequest extends ContextConfig {
  project?: string;
}

/** Saves the personal context settings. With nothing to change it only reports them. */
export function configureContext(request: ConfigureRequest): Answer<SavedContextConfig> {
  const root = findProjectRoot(request.project);
  const changes = validateConfig(request, "The request");
  if (changes.uiModules) changes.uiModules = knownModules(root, changes.uiModules);
  // A number saved earlier would hide the profile that is chosen now.
  if (changes.contextProfile) changes.customTokenBudget ??= undefined;

  const written = Object.keys(changes).length > 0;
  const config = written ? saveConfig(root, changes) : loadConfig(root);
  const maxTokens = chooseBudget(undefined, config);
  const text = [
    written ? `Saved ${CONFIG_FILE}.` : "Nothing was changed.",
    `Budget: ${maxTokens} tokens`,
    `Default scope: ${config.defaultScope ?? "structure"}`,
    `UI modules: ${config.uiModules?.join(", ") || "all"}`,
    `Excluded: ${config.exclude?.join(", ") || "nothing"}`,
  ].join("\n");
  return { text, data: { file: join(root, CONFIG_FILE), written, config, maxTokens, sidecar: hasSidecar(root) } };
}

function knownModules(root: string, names: string[]): string[] {
  const known = guessModules(root).map(({ path }) => path);
  const paths = [...new Set(names.map(toGradlePath))];
  const unknown = paths.find((path) => !known.includes(path));
  if (unknown) throw unknownModule(root, unknown);
  return paths;
}
