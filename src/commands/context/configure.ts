import { join } from "node:path";
import { chooseBudget } from "../../features/context/budget.ts";
import { CONFIG_FILE, loadConfig, saveConfig, validateConfig } from "../../features/context/config.ts";
import { toGradlePath } from "../../lib/gradle-path.ts";
import { guessModules } from "../../pipeline/discover/layout.ts";
import { unknownModule } from "../../pipeline/model/project.ts";
import { hasSidecar } from "../../runtime/daemon/sidecar-folder.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { ProjectOptions } from "../../schema/options/project.ts";
import type { AsText, ContextProfile, ContextScope, SavedContextConfig } from "../../schema/results/context.ts";
import type { Outcome } from "../../schema/results/outcome.ts";
import { succeeded } from "../../schema/results/outcome.ts";
import type { CommandResult } from "../../schema/results/results.ts";
import type { Answer } from "./answer.ts";

/** What is not given stays as it was, and an empty list clears one. */
export interface ConfigureContextOptions extends ProjectOptions {
  /** A budget by name: 8,000, 2,000 or 512 tokens. */
  contextProfile?: ContextProfile;
  /**
   * A budget in tokens, in place of a profile.
   * @integer
   */
  customTokenBudget?: number;
  /** For calls that give no scope. */
  defaultScope?: ContextScope;
  /** The Gradle modules that hold the UI. */
  uiModules?: string[];
  /** Patterns of paths to leave out. */
  exclude?: string[];
}

export interface ConfigureContextResult extends CommandResult {
  /** The settings as they now are. */
  configuration: SavedContextConfig & AsText;
}

/**
 * Save the personal defaults of `context`. With nothing to change it only reports them.
 * @apiOnly
 */
export default async function configure(options: ConfigureContextOptions): Promise<Outcome<ConfigureContextResult>> {
  const { json, progress, verbose, ...request } = options;
  const given = Object.entries(request).filter(([, value]) => value !== undefined);
  const { text, data } = configureContext(Object.fromEntries(given));
  return succeeded({ schema: 1, previews: [], configuration: { text, ...data } });
}

export function configureContext(request: ConfigureContextOptions): Answer<SavedContextConfig> {
  const root = findProjectRoot(request.project);
  const changes = validateConfig(request, "The request");
  if (changes.uiModules) changes.uiModules = knownModules(root, changes.uiModules);
  // Clears a budget that was saved as a number, which would override the profile that is chosen now.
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
