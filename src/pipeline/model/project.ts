import { UnknownModuleError } from "../../runtime/gradle/build-failure.ts";
import type { BuildRequest } from "../../runtime/gradle/gradle-build.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { SharedOptions } from "../../schema/options/shared.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import { guessModules } from "../discover/layout.ts";
import { Selection } from "../select/selection.ts";
import { loadProjectSettings } from "./load-settings.ts";
import { readShardPlan } from "./shard-plan.ts";

/** The Gradle project that a command runs in, and what was asked of it. */
export interface Project {
  root: string;
  options: SharedOptions;
  /** The settings from `composeproof.json`. A module can override them: see `settingsFor`. */
  settings: Settings;
  selection: Selection;
}

export async function readProject(options: SharedOptions): Promise<Project> {
  const selection = new Selection(options, options.shardPlan === undefined ? [] : readShardPlan(options.shardPlan));
  const root = findProjectRoot(options.project);
  return { root, options, selection, settings: await loadProjectSettings(root) };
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
