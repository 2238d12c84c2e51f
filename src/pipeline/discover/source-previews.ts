import { unlessEmpty } from "../../lib/lists.ts";
import { portableRelative } from "../../lib/paths.ts";
import { compareText } from "../../lib/text.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { Platform } from "../../schema/wire/model.ts";
import { finish, type Outcome } from "../judge/outcome.ts";
import { notesOnOtherBuilds } from "../model/left-out.ts";
import { type Project, unknownModule } from "../model/project.ts";
import { describeSource, type SourcePreview } from "../plan/from-source.ts";
import { matrixRules } from "../plan/matrix.ts";
import { type GuessedLayout, guessLayout } from "./layout.ts";
import { scanReadableFiles } from "./source-files.ts";

/** `list`: from the sources alone, with no Gradle and no JVM. */
export function listFromSources(project: Project): Outcome {
  const { root, selection } = project;
  const layout = layoutOf(project);
  const isOfEveryModule = selection.modules.length === 0;
  const previews = sourcePreviews(project, layout).filter(
    ({ result }) => isOfEveryModule || selection.modules.includes(result.module),
  );
  const listed = selection.take(previews).map(({ result }) => result);
  const notes = isOfEveryModule ? notesOnOtherBuilds(root, layout.otherBuilds) : [];
  return finish({ schema: 1, previews: listed, notes: unlessEmpty(notes) }, selection.noMatchError());
}

export function sourcePreviews(project: Project, layout = layoutOf(project)): SourcePreview[] {
  const { root, options, settings, selection } = project;
  const modules = layout.modules.toSorted((a, b) => compareText(a.path, b.path));
  const unknown = selection.modules.find((path) => !modules.some((module) => module.path === path));
  if (unknown) throw unknownModule(root, unknown);

  const rules = matrixRules(settings);
  const owners = new Map(
    modules.flatMap(({ path, files }) =>
      files.map((file) => [file.path, { path, file, relative: portableRelative(root, file.path) }]),
    ),
  );
  return scanReadableFiles([...owners.keys()]).flatMap((found) => {
    const owner = owners.get(found.path);
    if (!owner) return [];
    const platforms = choosePlatforms(owner.file.platforms, options.platform ?? settings.platform);
    const place = { module: owner.path, file: owner.relative };
    return platforms.flatMap((platform) => describeSource(found, { ...place, platform }, settings, rules));
  });
}

function layoutOf({ root, options, settings }: Project): GuessedLayout {
  return guessLayout(root, options.variant ?? settings.variant);
}

function choosePlatforms(compiledFor: Platform[], setting: Settings["platform"]): Platform[] {
  if (setting === undefined) return compiledFor.slice(0, 1);
  return compiledFor.filter((platform) => setting === "both" || platform === setting);
}
