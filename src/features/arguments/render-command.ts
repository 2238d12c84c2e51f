import { composeproofCommand } from "../../lib/shell.ts";
import { splitId } from "../../pipeline/plan/ids.ts";
import type { PlannedPreview } from "../../pipeline/plan/plan.ts";
import type { RenderOptions } from "../../schema/options/render.ts";
import { qualifiedName } from "./composables.ts";

/** The command that renders `preview` alone, on its screen and with its values. */
export function renderCommand(options: RenderOptions, preview: PlannedPreview): string {
  const { id, info, declaration, variation = {} } = preview;
  return composeproofCommand("render", {
    project: options.model === undefined ? options.project : undefined,
    module: info.module,
    variant: options.variant,
    platform: info.platform,
    composable: options.composable && qualifiedName(declaration),
    id: splitId(id).plain,
    locale: variation.locale,
    device: variation.device?.argument,
    width: variation.widthDp,
    height: variation.heightDp,
    theme: variation.theme,
    "font-scale": variation.fontScale,
    arg: Object.entries(preview.arguments?.values ?? {}).map(([path, value]) => `${path}=${value}`),
  });
}
