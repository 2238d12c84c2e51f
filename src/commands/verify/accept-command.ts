import { dirname } from "node:path";
import { composeproofCommand, shellCommand } from "../../lib/shell.ts";
import type { Batch } from "../../pipeline/batches.ts";
import type { Build } from "../../pipeline/model/build.ts";
import type { Project } from "../../pipeline/model/project.ts";
import { taskPath } from "../../runtime/gradle/gradle-build.ts";
import { findWrapper } from "../../runtime/gradle/gradle-command.ts";
import { findProjectRoot } from "../../runtime/gradle/project-root.ts";
import type { Invocation, Platform } from "../../schema/wire/model.ts";

/**
 * The command that makes this one image the golden, and no other. It is in the form of the front end that ran, and
 * works in the folder where that one was started.
 */
export function acceptCommand(
  { options, root, selection }: Project,
  { modules }: Build,
  { module, target }: Batch,
  id: string,
): string {
  const isChoice = module.targets.length > 1 || (options.platform ?? module.settings.platform) !== undefined;
  const platform = isChoice ? target.platform : undefined;
  if (module.invocation) return gradleCommand(module.invocation, platform, id);

  const isOnlyModule = selection.modules.length === 0 && modules.every(({ path }) => path === ":");
  const command = composeproofCommand("record", {
    project: options.project === undefined ? undefined : root,
    module: isOnlyModule ? undefined : module.path,
    platform,
    variant: options.variant,
    "preview-timeout": options.previewTimeout,
    id,
  });
  return options.offline ? `${command} --offline` : command;
}

function gradleCommand(invocation: Invocation, platform: Platform | undefined, id: string): string {
  const { workingDir, startDir, modulePath, flags } = invocation;
  const root = findProjectRoot(startDir);
  return shellCommand([
    launcherOf(root, workingDir),
    ...(workingDir === startDir ? [] : ["-p", root]),
    taskPath(modulePath, "composeproofRecord"),
    ...["--id", id],
    ...(platform ? [`-Pcomposeproof.platform=${platform}`] : []),
    ...flags,
  ]);
}

function launcherOf(root: string, workingDir: string): string {
  const wrapper = findWrapper(root);
  if (wrapper === undefined) return "gradle";
  if (dirname(wrapper) !== workingDir) return wrapper;
  return process.platform === "win32" ? ".\\gradlew" : "./gradlew";
}
