import { guessModules } from "../discover/layout.ts";
import type { SourceFunction } from "../discover/source/types.ts";
import { scanReadableFiles } from "../discover/source-files.ts";
import type { Settings } from "../options/settings.ts";
import { type Identity, identify } from "../plan/ids.ts";
import { shotsOf } from "../plan/plan.ts";
import { exclusionOf } from "../plan/rules.ts";
import { portableRelative } from "../shared/files.ts";
import type { PreviewResult } from "../shared/results.ts";
import { compareText } from "../shared/text.ts";
import type { Platform } from "../wire/model.ts";
import { finish, type Outcome } from "./outcome.ts";
import { type Project, unknownModule } from "./project.ts";

type SourcePreview = Pick<Identity, "id" | "baseId"> & { result: PreviewResult; exclusion?: string };

/** `list`: from the sources alone, with no Gradle and no JVM. */
export function listFromSources(project: Project): Outcome {
  const { selection } = project;
  const previews = sourcePreviews(project).filter(
    ({ result }) => selection.modules.length === 0 || selection.modules.includes(result.module),
  );
  const marked = previews.map((preview) => markIfExcluded(preview, project.settings));
  const listed = selection.take(marked).map(({ result }) => result);
  return finish({ schema: 1, previews: listed }, selection.noMatchError());
}

export function sourcePreviews({ root, options, settings, selection }: Project): SourcePreview[] {
  const modules = guessModules(root, options.variant ?? settings.variant).sort((a, b) => compareText(a.path, b.path));
  const unknown = selection.modules.find((path) => !modules.some((module) => module.path === path));
  if (unknown) throw unknownModule(root, unknown);

  const owners = new Map(modules.flatMap(({ path, files }) => files.map((file) => [file.path, { path, file }])));
  return scanReadableFiles([...owners.keys()]).flatMap((found) => {
    const owner = owners.get(found.path);
    if (!owner) return [];
    const platforms = choosePlatforms(owner.file.platforms, options.platform ?? settings.platform);
    return platforms.flatMap((platform) => describe(found, portableRelative(root, found.path), owner.path, platform));
  });
}

function markIfExcluded(preview: SourcePreview, settings: Settings): SourcePreview {
  const { result } = preview;
  const exclusion = exclusionOf(settings, result.module, preview);
  if (exclusion === undefined) return preview;
  const warnings = [...(result.warnings ?? []), exclusion];
  return { ...preview, exclusion, result: { ...result, status: "skipped", warnings } };
}

function choosePlatforms(compiledFor: Platform[], setting: Settings["platform"]): Platform[] {
  if (setting === undefined) return compiledFor.slice(0, 1);
  return compiledFor.filter((platform) => setting === "both" || platform === setting);
}

function describe(found: SourceFunction, file: string, module: string, platform: Platform): SourcePreview[] {
  const { declaration, line, previews, options } = found;
  const unresolved = [...new Set([...previews, ...options].flatMap((annotation) => annotation.unresolved))];
  const warning = `Only the compiler knows the value of ${unresolved.join(", ")}; list --compiled gives the exact id.`;
  const annotations = previews.map(({ params }) => params);

  return shotsOf(annotations, options).map((shot) => {
    const { params, capture } = shot;
    const { id, baseId } = identify(declaration, params, undefined, capture);
    const info = { id, module, platform, function: declaration.name, file, line, params, capture: capture?.request };
    const warnings = [...shot.warnings, ...(unresolved.length > 0 ? [warning] : [])];
    return { id, baseId, result: { ...info, status: "listed", warnings: warnings.length > 0 ? warnings : undefined } };
  });
}
