import { composeproofCommand } from "../../lib/shell.ts";
import { qualifiedName } from "../../pipeline/discover/qualified-name.ts";
import type { Target } from "../../pipeline/model/target.ts";
import type { Shot } from "../../pipeline/plan/shot.ts";
import { splitId } from "../../schema/ids.ts";
import type { RenderOptions } from "../../schema/options/render.ts";

/** The command that renders `shot` alone, on its screen and with its values. */
export function reproduceCommand(options: RenderOptions, { module }: Target, shot: Shot): string {
  const { id, info, variation } = shot;
  return composeproofCommand("render", {
    // Gradle always passes the project, but its user is already in that folder.
    project: module.invocation ? undefined : options.project,
    module: info.module,
    variant: options.variant,
    platform: info.platform,
    composable: options.composable && qualifiedName(shot.function.declaration),
    id: splitId(id).plain,
    locale: variation.locale,
    device: variation.device?.argument,
    width: variation.widthDp,
    height: variation.heightDp,
    theme: variation.theme,
    "font-scale": variation.fontScale,
    step: options.step,
    arg: Object.entries(info.args ?? {}).map(([path, value]) => `${path}=${value}`),
  });
}
