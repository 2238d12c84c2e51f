import { moduleName, plural } from "../../lib/text.ts";
import type { InsightCounts, Insights } from "../../schema/results/context.ts";

const SHOWN_MODULES = 15;
const SHOWN_COMPOSABLES = 10;

/** `unrecorded` is the number of previews that have no golden. */
export function nextStep(totals: InsightCounts, unreached: Insights["unreached"], unrecorded: number): string {
  const [first] = unreached.composables;
  const addPreview = first ? `Add a @Preview for ${first.name} (${first.file}:${first.line}).` : undefined;
  if (totals.previews === 0) {
    return addPreview ?? "Write a composable with a @Preview, then run composeproof render.";
  }
  if (unrecorded > 0) {
    return `Run composeproof record: ${plural(unrecorded, "preview")} ${unrecorded === 1 ? "has" : "have"} no golden.`;
  }
  return addPreview ?? "Run composeproof verify to compare the previews with their goldens.";
}

export function insightsText({ modules, platforms, versions, totals, unreached, sidecar, nextStep }: Insights): string {
  const withCompose = modules
    .filter(({ composables, previews }) => composables + previews > 0)
    .sort((a, b) => b.previews - a.previews || b.composables - a.composables);
  const stated = Object.entries(versions).map(([name, version]) => `${name} ${version}`);
  return [
    `${plural(modules.length, "module")}, ${plural(totals.files, "Kotlin file")}: ${countsText(totals)}`,
    `Platforms: ${platforms.join(", ") || "none with Compose"}`,
    `Versions: ${stated.join(", ") || "not stated in the build files"}`,
    `Sidecar: ${sidecar ? "on" : "off"}`,
    `Modules with Compose: ${withCompose.length}`,
    ...firstOf(
      withCompose.map(
        (module) =>
          `${moduleName(module.path)} (${module.platforms.join(", ") || "no renderer"}): ${countsText(module)}`,
      ),
      SHOWN_MODULES,
    ),
    `Public composables that no preview reaches: ${unreached.count}`,
    ...firstOf(
      unreached.composables.map(({ name, file, line }) => `${name} ${file}:${line}`),
      SHOWN_COMPOSABLES,
      unreached.count,
    ),
    `Next: ${nextStep}`,
  ].join("\n");
}

function countsText({ composables, previews, goldens }: InsightCounts): string {
  return [plural(composables, "composable"), plural(previews, "preview"), plural(goldens, "golden")].join(", ");
}

function firstOf(lines: string[], shown: number, total = lines.length): string[] {
  const rest = total > shown ? [`… ${total - shown} more`] : [];
  return [...lines.slice(0, shown), ...rest].map((line) => `  ${line}`);
}
