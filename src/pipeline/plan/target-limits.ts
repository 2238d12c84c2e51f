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

function obstacleOf(root: string, target: TargetModel, { info, rules }: Shot): string | undefined {
  if (!drawsAllOfPreview(rules.edition)) {
    const isLater = target.android?.laterFolders?.some((folder) => isInside(folder, join(root, info.file ?? "")));
    return isLater ? "A preview of a screenshot test or a dynamic feature is not rendered in edition 1." : undefined;
  }
  if (info.params.toolkit !== "glance") return undefined;
  const hasWidgets = target.runtimeClasspath.some((path) => path.includes("glance-appwidget"));
  if (hasWidgets && target.composeVersion !== undefined) return undefined;
  return "A Glance preview is rendered only in a module that depends on both glance-appwidget and Compose UI.";
}
