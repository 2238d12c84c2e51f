// Leaves previews out by their annotations and their group.
import { matchesPattern } from "../../lib/patterns.ts";
import type { Settings } from "../../schema/settings/settings.ts";
import type { OptionAnnotation } from "../../schema/wire/declaration.ts";
import { drawsAllOfPreview } from "../model/editions.ts";
import type { PreviewFunction, Shot } from "./shot.ts";

/** Roborazzi's and Emerge's. */
const LEAVE_OUT = ["RoboPreviewExclude", "IgnoreEmergeSnapshot"];

/** The warning that says why the shot is left out, if it is. */
export function filterExclusionOf({ function: found, annotation, rules }: Shot<PreviewFunction>): string | undefined {
  const has = (name: string): boolean => found.annotationNames.some((it) => `.${it}`.endsWith(`.${name}`));
  const isGroup = (pattern: string): boolean => matchesPattern(pattern, annotation.params.group ?? "");
  const ofOtherTool = LEAVE_OUT.find(has) ?? found.options.find(isIgnoredByEmerge)?.name;
  if (ofOtherTool && drawsAllOfPreview(rules.edition)) return `Excluded by its annotation @${ofOtherTool}.`;
  return bySettings(rules.settings, "Annotations", has) ?? bySettings(rules.settings, "Groups", isGroup);
}

function bySettings(
  settings: Settings,
  kind: "Annotations" | "Groups",
  matches: (entry: string) => boolean,
): string | undefined {
  const excluding = settings[`exclude${kind}`]?.find(matches);
  if (excluding !== undefined) return `Excluded by "${excluding}" in the setting "exclude${kind}".`;
  const included = settings[`include${kind}`] ?? [];
  if (included.length === 0 || included.some(matches)) return undefined;
  return `Excluded, since it matches nothing in the setting "include${kind}".`;
}

function isIgnoredByEmerge(option: OptionAnnotation): boolean {
  return option.name === "EmergeSnapshotConfig" && option.arguments.ignore === true;
}
