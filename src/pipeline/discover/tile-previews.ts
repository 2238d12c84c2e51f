import type { PreviewResult } from "../../schema/results/results.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import type { Project } from "../model/project.ts";
import { sourcePreviews } from "./source-previews.ts";
import { mayHaveTiles } from "./tiles.ts";

/** Tiles need no Compose, and a module without it is not compiled. Its tile previews are taken from its sources. */
export function tilePreviews(project: Project, module: ModuleModel): PreviewResult[] {
  if (!mayHaveTiles(module)) return [];
  const listed = sourcePreviews(withoutAndroidFilter(project));
  const own = listed.filter(({ result }) => result.module === module.path && result.params.toolkit);
  return project.selection.take(own).map(({ result }) => result);
}

/** A tile is Android's, even where the sources do not show that its module is. */
function withoutAndroidFilter(project: Project): Project {
  const { options, settings } = project;
  if ((options.platform ?? settings.platform) !== "android") return project;
  return { ...project, options: { ...options, platform: undefined }, settings: { ...settings, platform: undefined } };
}
