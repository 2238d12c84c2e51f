// Notes about previews and goldens that a run does not reach. Without them, a pass would seem to cover those too.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { unlessUnreadable } from "../../lib/files.ts";
import { listFolder } from "../../lib/folders.ts";
import { portableRelative } from "../../lib/paths.ts";
import { shellCommand } from "../../lib/shell.ts";
import { plural } from "../../lib/text.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { isPreview } from "../discover/compiled.ts";
import { guessLayout, isNeverRendered } from "../discover/layout.ts";
import { kotlinFilesUnder, scanReadableFiles } from "../discover/source-files.ts";
import { searchGoldens } from "../store/golden-files.ts";

/** A rough text match, since the source scan would have to parse the whole of the other build. */
const PREVIEW_ANNOTATION = /@[\w.]*Preview/;

export const LACKS_COMPOSE_PLUGIN = "it does not apply org.jetbrains.kotlin.plugin.compose";

export function notesOnOtherBuilds(root: string, folders: string[]): string[] {
  return folders.filter(mentionsPreviews).map((folder) => {
    const name = portableRelative(root, folder);
    const flag = shellCommand(["--project", name]);
    return `The previews in ${name} are left out, since it is a Gradle build of its own. Run composeproof with ${flag}.`;
  });
}

export function notesOnUncheckedGoldens(module: ModuleModel): string[] {
  if (module.usesCompose || searchGoldens(module.projectDir).length === 0) return [];
  return [`Its goldens are not checked, since ${LACKS_COMPOSE_PLUGIN}.`];
}

/** Counts the previews in the source sets that no target compiles, such as those of tests and of iOS. */
export function notesOnUnreachable(projectDir: string, compiled: string[] = []): string[] {
  const src = join(projectDir, "src");
  const isCompiled = new Set(compiled);
  const counted = listFolder(src).folders.filter((name) => isNeverRendered(name) || name === "screenshotTest");
  const counts = counted.flatMap((sourceSet) => {
    if (compiled.length === 0 && !isNeverRendered(sourceSet)) return [];
    const files = kotlinFilesUnder(join(src, sourceSet)).filter((path) => !isCompiled.has(path) && isAnnotated(path));
    const count = scanReadableFiles(files).filter(isPreview).length;
    return count > 0 ? `${plural(count, "preview")} in src/${sourceSet}` : [];
  });
  const advice = "Only code that is compiled for Desktop or Android is rendered, and of tests only screenshot tests.";
  return counts.length > 0 ? [`No run reaches ${counts.join(", ")}. ${advice}`] : [];
}

function isAnnotated(path: string): boolean {
  return PREVIEW_ANNOTATION.test(unlessUnreadable(() => readFileSync(path, "utf8")) ?? "");
}

export function mentionsPreviews(build: string): boolean {
  const { modules, otherBuilds } = guessLayout(build);
  return modules.some(({ files }) => files.some(({ path }) => isAnnotated(path))) || otherBuilds.some(mentionsPreviews);
}
