// Notes about previews and goldens that a run does not reach. Without them, a pass would seem to cover those too.
import { readFileSync } from "node:fs";
import { unlessUnreadable } from "../../lib/files.ts";
import { portableRelative } from "../../lib/paths.ts";
import { shellCommand } from "../../lib/shell.ts";
import type { ModuleModel } from "../../schema/wire/model.ts";
import { guessLayout } from "../discover/layout.ts";
import { goldensOfModule } from "../store/golden-files.ts";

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
  if (module.usesCompose || goldensOfModule(module.projectDir).length === 0) return [];
  return [`Its goldens are not checked, since ${LACKS_COMPOSE_PLUGIN}.`];
}

function mentionsPreviews(build: string): boolean {
  const { modules, otherBuilds } = guessLayout(build);
  const isAnnotated = (path: string): boolean =>
    PREVIEW_ANNOTATION.test(unlessUnreadable(() => readFileSync(path, "utf8")) ?? "");
  return modules.some(({ files }) => files.some(({ path }) => isAnnotated(path))) || otherBuilds.some(mentionsPreviews);
}
