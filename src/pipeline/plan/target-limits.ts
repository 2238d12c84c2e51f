// Leaves out the previews that only Gradle's model shows to be out of reach.
import { join } from "node:path";
import { isInside } from "../../lib/paths.ts";
import type { TargetModel } from "../../schema/wire/model.ts";
import { drawsAllOfPreview } from "../model/editions.ts";
import type { Shot } from "./shot.ts";

export function withinTarget(root: string, target: TargetModel, shot: Shot): Shot {
  const reason = obstacleOf(root, target, shot);
  return reason === undefined ? shot : { ...shot, state: { kind: "excluded", reason } };
}

function obstacleOf(root: string, { android, composeVersion }: TargetModel, { info, rules }: Shot): string | undefined {
  if (info.params.toolkit === "glance" && composeVersion === undefined) {
    return "A Glance preview is rendered only in a module that also depends on androidx.compose.ui:ui.";
  }
  const isLater = android?.laterFolders?.some((folder) => isInside(folder, join(root, info.file ?? "")));
  if (!isLater || drawsAllOfPreview(rules.edition)) return undefined;
  return "A preview of a screenshot test or a dynamic feature is not rendered in edition 1.";
}
