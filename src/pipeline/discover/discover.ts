import { portableRelative } from "../../lib/paths.ts";
import type { Call, ScanResult } from "../../schema/wire/scan.ts";
import type { Project } from "../model/project.ts";
import { type OpenTarget, requireRenderable } from "../model/targets.ts";
import { matrixRules, withMatrices } from "../plan/matrix.ts";
import { type PlannedPreview, planPreviews, withExclusion } from "../plan/plan.ts";
import { joinWithSources, sourceOnlyNames, unjoinedPreviews } from "./compiled.ts";
import { OPTION_NAMES } from "./source/library/options.ts";
import type { SourceFunction } from "./source/types.ts";
import { scanFiles } from "./source-files.ts";
import { unusableWrapper } from "./wrapper.ts";

export interface Discovery {
  /** Their providers have not run yet. */
  planned: PlannedPreview[];
  /** The previews that the sources have and the classes lack. */
  uncompiled: SourceFunction[];
  /** The composable that the `wrapper` setting names, if this target can see it. */
  wrapper?: Call;
}

/** Scans a target's sources and classes, and plans what they hold. */
export async function discover({ root, options }: Project, open: OpenTarget): Promise<Discovery> {
  const { module, target, settings, note } = open;
  const sources = scanFiles(target.sources);
  const { functions, wrapper, wrapperNameExists } = await scanClasses(open, sources, options.composable);
  if (wrapperNameExists && !wrapper) throw unusableWrapper(module, settings.wrapper ?? "");
  const discovered = joinWithSources(functions, sources, root);
  const uncompiled = unjoinedPreviews(discovered, sources);
  for (const { declaration, path, line } of uncompiled) {
    const place = `${portableRelative(root, path)}:${line}`;
    note(
      `The preview ${declaration.name} at ${place} is left out: the ${target.platform} classes have no such preview.`,
    );
  }
  const varied = withMatrices(planPreviews(discovered, module.path, target), matrixRules(settings));
  const planned = varied.map((preview) => withExclusion(preview, settings));
  if (planned.some(({ exclusion }) => !exclusion)) requireRenderable(open);
  return { planned, uncompiled, wrapper };
}

async function scanClasses(
  { target, settings, pool }: OpenTarget,
  sources: SourceFunction[],
  composableName: string | undefined,
): Promise<ScanResult> {
  if (target.classes.length === 0) return { functions: [] };
  return pool.first.scan({
    classes: target.classes,
    libraries: [...new Set([...target.compileClasspath, ...target.runtimeClasspath])],
    sourceOnlyNames: sourceOnlyNames(sources),
    optionNames: OPTION_NAMES,
    wrapperName: settings.wrapper,
    composableName,
  });
}
