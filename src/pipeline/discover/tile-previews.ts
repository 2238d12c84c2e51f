import type { ModuleModel } from "../../schema/wire/model.ts";
import type { Project } from "../model/project.ts";
import type { SourceShot } from "./source-previews.ts";
import { sourceShots } from "./source-previews.ts";
import { mayHaveTiles } from "./tiles.ts";

/** Tiles need no Compose, and a module without it is not compiled. Its tile previews are taken from its sources. */
export function tileShots(project: Project, modules: ModuleModel[]): SourceShot[] {
  const paths = modules.filter((module) => !module.usesCompose && mayHaveTiles(module)).map(({ path }) => path);
  if (paths.length === 0) return [];
  return sourceShots(withoutAndroidFilter(project)).filter(
    ({ info }) => paths.includes(info.module) && info.params.toolkit,
  );
}

/** Tiles are always Android previews, even if the sources do not show that their module is an Android one. */
function withoutAndroidFilter(project: Project): Project {
  const { options, settings } = project;
  if ((options.platform ?? settings.platform) !== "android") return project;
  return { ...project, options: { ...options, platform: undefined }, settings: { ...settings, platform: undefined } };
}
