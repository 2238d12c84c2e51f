import { loadConfig } from "../../features/context/config.ts";
import { contentKey } from "../../features/context/index/cache.ts";
import { type CodeIndex, openIndex } from "../../features/context/index/code-index.ts";
import { sourceShots } from "../../pipeline/discover/source-previews.ts";
import { type Project, readProject } from "../../pipeline/model/project.ts";
import { listedFromSource } from "../../pipeline/plan/source-plan.ts";
import type { RunContext } from "../../runtime/context.ts";
import type { ContextConfig, ContextPreview } from "../../schema/results/context.ts";
import type { Platform } from "../../schema/wire/model.ts";

export interface IndexedPreview {
  preview: ContextPreview;
  platform: Platform;
  baseId: string;
  /** False where only the compiler knows the id. */
  isExact: boolean;
}

export interface ContextProject extends Project {
  config: ContextConfig;
}

export async function openContextProject(folder: string | undefined): Promise<ContextProject> {
  const project = await readProject({ project: folder });
  return { ...project, config: loadConfig(project.root) };
}

export function indexOf(project: ContextProject, extra: string[], context: RunContext): Promise<CodeIndex> {
  const { root, settings, config } = project;
  return openIndex({ root, variant: settings.variant, exclude: config.exclude ?? [], extra }, context);
}

/** The previews that `list` gives, in the files of the index. */
export function listedPreviews(project: Project, index: CodeIndex): Promise<IndexedPreview[]> {
  const key = contentKey(JSON.stringify([index.fingerprint, project.settings]));
  return index.cache.remember("previews", key, () => {
    const indexed = new Set(index.files.map(({ path }) => path));
    return sourceShots(project).flatMap((shot): IndexedPreview[] => {
      const { baseId } = shot;
      const result = listedFromSource(shot);
      const { id, module, file = "", line = 0, params, platform, warnings } = result;
      const preview = { id, module, function: result.function, file, line, params };
      return indexed.has(file) ? [{ preview, platform, baseId, isExact: warnings === undefined }] : [];
    });
  });
}
